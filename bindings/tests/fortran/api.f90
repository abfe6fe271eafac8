! The functions for pure fluids, with Fortran's strings and arrays, in a program that traps exceptions.
program api
  use, intrinsic :: ieee_arithmetic
  use checks
  use gostfluid
  implicit none

  integer, parameter :: PROPANE = GOSTFLUID_PROPANE, T = GOSTFLUID_T, P = GOSTFLUID_P, OK = GOSTFLUID_OK
  ! Propane at 300 K and 0.99 or 1 MPa, from a separate implementation of the standard.
  real(dp), parameter :: GAS_DENSITY = 21.41616144_dp, LIQUID_DENSITY = 489.4549628_dp

  call check_traps('are on')
  call test_numbers()
  call test_texts()
  call test_batch()
  call test_batch_sizes()
  call test_bad_numbers()
  call test_texts_on_threads()
  call check_traps('are still on')
  print '(a)', 'pure fluids pass under floating-point traps'

contains

  subroutine check_traps(when)
    character(len=*), intent(in) :: when
    logical :: halting(size(ieee_usual))

    call ieee_get_halting_mode(ieee_usual, halting)
    call check(all(halting), 'the traps ' // when)
  end subroutine check_traps

  subroutine test_numbers()
    type(GostfluidState) :: state
    type(GostfluidUncertainty) :: uncertainty
    type(GostfluidInfo) :: info
    real(dp) :: value
    integer :: major, minor, patch

    call check(gostfluid_state(PROPANE, T, 300.0_dp, P, 0.99e6_dp, 0, state) == OK, 'state')
    call check(near(state%density, GAS_DENSITY, 1e-8_dp) .and. state%phase == GOSTFLUID_PHASE_GAS, 'gas')
    call check(gostfluid_property(PROPANE, T, 300.0_dp, P, 0.99e6_dp, 0, GOSTFLUID_DRHO_DH_P, value) == OK, 'property')
    call check(near(value, state%drho_dh_p, 1e-12_dp), 'the last double of the state')
    call check(gostfluid_derivative(PROPANE, T, 300.0_dp, P, 0.99e6_dp, 0, GOSTFLUID_H, T, P, value) == OK, 'derivative')
    call check(near(value, state%cp, 1e-12_dp), 'dh/dT at constant p is cp')

    call check(gostfluid_uncertainty(PROPANE, T, 300.0_dp, P, 2e6_dp, 0, uncertainty) == OK, 'uncertainty')
    call check(near(uncertainty%density, 492.62e-4_dp, 1e-4_dp), 'table V.1 gives 0.01 %')
    call check(uncertainty%kind == GOSTFLUID_UNCERTAINTY_EXPANDED_95, 'kind of uncertainty')

    call check(gostfluid_fluid_info(GOSTFLUID_ETHANE, info) == OK, 'info')
    call check(near(info%max_pressure, 70e6_dp, 0.0_dp) .and. info%has_transport == 0, 'ethane')
    call check(info%uncertainty_kind == GOSTFLUID_UNCERTAINTY_RANDOM_RMS, 'the last field of the info')
    call check(gostfluid_version(major, minor, patch) == OK, 'version')
    call check(major == 1 .and. min(minor, patch) >= 0, 'version 1')
  end subroutine test_numbers

  subroutine test_texts()
    character(len=40) :: padded
    character(len=512) :: text
    character(len=:), allocatable :: fitted
    real(dp) :: value
    integer :: fluid

    call check(gostfluid_fluid_count(fluid) == OK, 'count')
    call check(fluid >= GOSTFLUID_DIMETHYL_ETHER, 'thirty fluids')
    call check(gostfluid_fluid_name(GOSTFLUID_ISOBUTANE, padded) == OK, 'name')
    call check(padded == 'isobutane', padded)
    call check(gostfluid_fluid_source(PROPANE, text) == OK, 'source')
    call check(index(text, '8.938') > 0, text)

    padded = 'R600'
    call check(gostfluid_fluid_id(padded, fluid) == OK, 'a padded name')
    call check(fluid == GOSTFLUID_BUTANE, 'R600')
    call check(gostfluid_fluid_id('', fluid) == GOSTFLUID_ERROR_UNKNOWN_FLUID, 'no name')

    call check(gostfluid_props('пропан', 'rho', 'T', 26.85_dp, 'p', 10.0_dp, 'C-BAR', 0, value) == OK, 'props')
    call check(near(value, LIQUID_DENSITY, 1e-8_dp), 'density in C-BAR')
    call check(gostfluid_props('propane', 'rho', 'T', 27.0_dp, 'p', 1e6_dp, ' ', 0, value, text) &
        == GOSTFLUID_ERROR_OUT_OF_RANGE, 'props out of range')
    call check(ieee_is_nan(value) .and. index(text, '86 K') > 0, text)

    call check(gostfluid_status_text(GOSTFLUID_ERROR_OUT_OF_RANGE, text) == OK, 'status text')
    call check(index(text, 'range') > 0, text)
    call check(gostfluid_explain(PROPANE, T, 27.0_dp, P, 1e6_dp, 0, text) == OK, 'explain')
    call check(index(text, '86 K') > 0 .and. index(text, achar(0)) == 0, text)

    fitted = repeat('?', len_trim(text))
    call check(gostfluid_explain(PROPANE, T, 27.0_dp, P, 1e6_dp, 0, fitted) == OK, 'a text that just fits')
    call check(fitted == text, 'needs no room for a NUL')
    call check(gostfluid_explain(PROPANE, T, 27.0_dp, P, 1e6_dp, 0, fitted(2:)) &
        == GOSTFLUID_ERROR_BUFFER_TOO_SMALL, 'one character short')
    call check(fitted(2:) == text(:len(fitted) - 1), 'the cut text')
    call check(gostfluid_status_text(OK, text(1:0)) == GOSTFLUID_ERROR_BUFFER_TOO_SMALL, 'no room at all')
  end subroutine test_texts

  subroutine test_batch()
    real(dp) :: inputs(2, 3), results(3, 2), sparse(6, 2)
    integer :: statuses(3), none(0)

    ! Rows of a matrix are not contiguous.
    inputs(1, :) = [300.0_dp, 27.0_dp, 300.0_dp]
    inputs(2, :) = [0.99e6_dp, 1e6_dp, 1e6_dp]
    call check(gostfluid_batch(PROPANE, T, inputs(1, :), P, inputs(2, :), 0, [P, GOSTFLUID_RHO], results, statuses) &
        == GOSTFLUID_ERROR_OUT_OF_RANGE, 'the first failure is returned')
    call check(all(statuses == [OK, GOSTFLUID_ERROR_OUT_OF_RANGE, OK]), 'statuses')
    call check(all(ieee_is_nan(results(2, :))), 'a failed state is NaN')
    call check(all(near(results(1:3:2, 1), inputs(2, 1:3:2), 0.0_dp)), 'column 1 is property 1')
    call check(all(near(results(1:3:2, 2), [GAS_DENSITY, LIQUID_DENSITY], 1e-8_dp)), 'column 2 is property 2')

    sparse = 7
    call check(gostfluid_batch(PROPANE, T, inputs(1, ::2), P, inputs(2, ::2), 0, [P, GOSTFLUID_RHO], &
        sparse(2:5:3, :)) == OK, 'a section for results, and no statuses')
    call check(all(near(sparse(2:5:3, :), results(::2, :), 1e-11_dp)), 'the section is filled')
    call check(count(near(sparse, 7.0_dp, 0.0_dp)) == 8, 'the rest is untouched')
    call check(gostfluid_batch(PROPANE, T, inputs(1, :0), P, inputs(2, :0), 0, [P, T], results(:0, :), none) == OK, &
        'no states')
  end subroutine test_batch

  subroutine test_batch_sizes()
    real(dp), parameter :: TS(3) = 300, PS(3) = 1e6_dp
    real(dp) :: results(3, 2), transposed(2, 3)
    integer :: statuses(3), returned(4)

    returned(1) = gostfluid_batch(PROPANE, T, TS, P, PS, 0, [P, T], transposed)
    returned(2) = gostfluid_batch(PROPANE, T, TS, P, PS, 0, [P], results)
    returned(3) = gostfluid_batch(PROPANE, T, TS, P, PS, 0, [P, T], results, statuses(:2))
    returned(4) = gostfluid_batch(PROPANE, T, TS, P, PS(:2), 0, [P, T], results, statuses)
    call check(all([returned, statuses] == GOSTFLUID_ERROR_INVALID_ARGUMENT), 'sizes that disagree')
    call check(all(ieee_is_nan(results)) .and. all(ieee_is_nan(transposed)), 'leave NaN')
  end subroutine test_batch_sizes

  ! Any of these would raise a trap inside an unguarded library.
  subroutine test_bad_numbers()
    real(dp) :: numbers(9), results(size(numbers), 1), value
    type(GostfluidState) :: state, vapor
    type(GostfluidUncertainty) :: uncertainty
    character(len=512) :: text
    integer :: statuses(size(numbers)), first, second, i, j, status

    numbers = [0.0_dp, -1.0_dp, 0.5_dp, 300.0_dp, tiny(1.0_dp), huge(1.0_dp), ieee_value(1.0_dp, ieee_quiet_nan), &
        ieee_value(1.0_dp, ieee_signaling_nan), ieee_value(1.0_dp, ieee_positive_inf)]
    do first = T, GOSTFLUID_Q
      do second = T, GOSTFLUID_Q
        do i = 1, size(numbers)
          status = gostfluid_batch(PROPANE, first, spread(numbers(i), 1, size(numbers)), second, numbers, 0, &
              [GOSTFLUID_RHO], results, statuses)
          call check((status == OK) .eqv. all(statuses == OK), 'the status of a batch')
          status = gostfluid_saturation(PROPANE, first, numbers(i), 0, state, vapor)
          call check((status == OK) .neqv. ieee_is_nan(vapor%density), 'saturation or NaN')
          do j = 1, size(numbers)
            status = gostfluid_state(PROPANE, first, numbers(i), second, numbers(j), 0, state)
            call check((status == OK) .neqv. ieee_is_nan(state%density), 'a state or NaN')
            call check((status == OK) .neqv. ieee_is_nan(results(j, 1)), 'the batch agrees')
            call check(gostfluid_uncertainty(PROPANE, first, numbers(i), second, numbers(j), 0, uncertainty) &
                == status, 'the uncertainty agrees')
            call check(gostfluid_explain(PROPANE, first, numbers(i), second, numbers(j), 0, text) == OK, text)
          end do
        end do
      end do
    end do
    status = gostfluid_props('propane', 'rho', 'T', 20.0_dp, 'p', huge(1.0_dp), 'C-MPA', 0, value)
    call check(status /= OK, 'an overflow in converting units')
  end subroutine test_bad_numbers

  ! Names of different lengths, which would be mixed up if the module kept anything static.
  subroutine test_texts_on_threads()
    character(len=8), parameter :: NAMES(3) = [character(len=8) :: 'R290', 'n-butane', 'ethane']
    character(len=512) :: messages(3), message
    real(dp) :: value
    integer :: i, k, status, wrong

    do k = 1, 3
      status = gostfluid_props(NAMES(k), 'rho', 'T', 27.0_dp, 'p', 1e6_dp, 'SI', 0, value, messages(k))
    end do
    wrong = 0
    !$omp parallel do num_threads(4) private(k, status, value, message) reduction(+:wrong)
    do i = 1, 40000
      k = mod(i, 3) + 1
      status = gostfluid_props(NAMES(k), 'rho', 'T', 27.0_dp, 'p', 1e6_dp, 'SI', 0, value, message)
      if (status /= GOSTFLUID_ERROR_OUT_OF_RANGE .or. message /= messages(k)) wrong = wrong + 1
    end do
    !$omp end parallel do
    call check(wrong == 0, 'each thread gets its own message')
  end subroutine test_texts_on_threads

end program api
