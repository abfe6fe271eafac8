! The functions for mixtures, with Fortran's arrays, in a program that traps exceptions.
program mixtures
  use, intrinsic :: ieee_arithmetic
  use checks
  use gostfluid
  implicit none

  integer, parameter :: T = GOSTFLUID_T, P = GOSTFLUID_P, Q = GOSTFLUID_Q, OK = GOSTFLUID_OK
  integer, parameter :: LPG(2) = [GOSTFLUID_PROPANE, GOSTFLUID_BUTANE], MASS = GOSTFLUID_BY_MASS
  ! From a separate implementation of the model.
  real(dp), parameter :: AMOUNTS(2) = [60, 40], ROOM = 293.15_dp, BUBBLE = 610137.7_dp, DEW = 422545.1_dp

  call test_states()
  call test_fugacity_and_envelope()
  call test_partial_molar()
  call test_batch()
  call test_sizes()
  print '(a)', 'mixtures pass under floating-point traps'

contains

  subroutine test_states()
    type(GostfluidState) :: whole, liquid, vapor
    real(dp) :: value, fractions(2, 2)
    character(len=512) :: text

    call check(gostfluid_mixture_state(LPG, AMOUNTS, MASS, T, ROOM, Q, 0.0_dp, 0, whole) == OK, 'state')
    call check(near(whole%pressure, BUBBLE, 1e-7_dp), 'bubble point')
    call check(gostfluid_mixture_property(LPG(2:1:-1), AMOUNTS(2:1:-1), MASS, T, ROOM, Q, 1.0_dp, 0, P, value) == OK, &
        'property')
    call check(near(value, DEW, 2e-7_dp), 'dew point')
    call check(gostfluid_mixture_derivative(LPG, AMOUNTS, MASS, T, ROOM, Q, 0.4_dp, 0, GOSTFLUID_H, GOSTFLUID_S, P, &
        value) == OK, 'derivative')
    call check(near(value, ROOM, 1e-9_dp), 'dh/ds at constant p is T')
    call check(gostfluid_mixture_explain(LPG, -AMOUNTS, MASS, T, ROOM, Q, 0.0_dp, 0, text) == OK, 'explain')
    call check(index(text, '-60') > 0, text)

    ! Rows of a matrix are not contiguous.
    call check(gostfluid_mixture_phases(LPG, AMOUNTS, MASS, T, ROOM, Q, 0.4_dp, 0, whole, liquid, fractions(1, :), &
        vapor, fractions(2, :)) == OK, 'phases')
    call check(all(near(matmul([0.6_dp, 0.4_dp], fractions), AMOUNTS / 100, 1e-10_dp)), 'the mass balance')
    call check(liquid%density > whole%density .and. whole%density > vapor%density, 'densities')
  end subroutine test_states

  subroutine test_fugacity_and_envelope()
    real(dp) :: ln_phi(2), warmer(2), by_temperature(2), by_moles(2, 2), temperatures(30), pressures(40)
    type(GostfluidEnvelope) :: landmarks
    integer :: points

    call check(gostfluid_mixture_fugacity(LPG, AMOUNTS, GOSTFLUID_BY_MOLE, ROOM, 2e6_dp, 0, ln_phi, by_temperature, &
        by_moles=by_moles) == OK, 'fugacity')
    call check(gostfluid_mixture_fugacity(LPG, AMOUNTS, GOSTFLUID_BY_MOLE, ROOM + 1e-4_dp, 2e6_dp, 0, warmer) == OK, &
        'no derivatives')
    call check(all(near((warmer - ln_phi) / 1e-4_dp, by_temperature, 1e-5_dp)), 'the slope')
    call check(all(near(60 * by_moles(1, :), -40 * by_moles(2, :), 1e-9_dp)), 'Gibbs-Duhem')

    call check(gostfluid_mixture_envelope(LPG, AMOUNTS, GOSTFLUID_BY_MOLE, 0, temperatures, pressures, points, &
        landmarks) == OK, 'envelope')
    call check(points <= size(temperatures) .and. landmarks%is_closed == 1, 'a closed line in the shorter array')
    call check(near(landmarks%critical_temperature, 397.025_dp, 2e-6_dp), 'the critical point')
  end subroutine test_fugacity_and_envelope

  subroutine test_partial_molar()
    real(dp) :: enthalpies(2), volumes(2), short(1)

    call check(gostfluid_mixture_partial_molar(LPG, AMOUNTS, GOSTFLUID_BY_MOLE, 300.0_dp, 2e6_dp, 0, enthalpies, &
        volumes=volumes) == OK, 'partial molar values')
    call check(all(near(enthalpies, [26197.20_dp, 34199.43_dp], 1e-6_dp)), 'the enthalpies')
    call check(all(near(volumes, [89.05178e-6_dp, 100.6222e-6_dp], 1e-6_dp)), 'the volumes')
    call check(gostfluid_mixture_partial_molar(LPG, AMOUNTS, MASS, ROOM, 2e6_dp, 0, enthalpies, short) == &
        GOSTFLUID_ERROR_INVALID_ARGUMENT, 'too few entropies')
    call check(all(ieee_is_nan([enthalpies, short])), 'leave NaN')
  end subroutine test_partial_molar

  subroutine test_batch()
    real(dp) :: results(2, 1)
    integer :: statuses(2)

    call check(gostfluid_mixture_batch(LPG, reshape(AMOUNTS, [2, 1]), MASS, T, [ROOM, ROOM], Q, [0.0_dp, 1.0_dp], 0, &
        [P], results) == OK, 'one composition')
    call check(all(near(results(:, 1), [BUBBLE, DEW], 2e-7_dp)), 'bubble and dew')
    call check(gostfluid_mixture_batch(LPG, reshape([-AMOUNTS, AMOUNTS], [2, 2]), MASS, T, [ROOM, ROOM], Q, &
        [0.0_dp, 1.0_dp], 0, [P], results, statuses) /= OK, 'a composition for each state')
    call check(all(statuses == [GOSTFLUID_ERROR_INVALID_ARGUMENT, OK]), 'only the first is bad')
    call check(near(results(2, 1), DEW, 2e-7_dp), 'the second column')
  end subroutine test_batch

  subroutine test_sizes()
    type(GostfluidState) :: whole, liquid, vapor
    real(dp) :: x(2), short(1), ln_phi(2), narrow(2, 1), results(1, 1)
    integer :: returned(5)

    returned(1) = gostfluid_mixture_state(LPG, AMOUNTS(:1), MASS, T, ROOM, Q, 0.0_dp, 0, whole)
    returned(2) = gostfluid_mixture_phases(LPG, AMOUNTS, MASS, T, ROOM, Q, 0.0_dp, 0, whole, liquid, x, vapor, short)
    returned(3) = gostfluid_mixture_fugacity(LPG, AMOUNTS, MASS, ROOM, 2e6_dp, 0, ln_phi, by_moles=narrow)
    returned(4) = gostfluid_mixture_batch(LPG, reshape(AMOUNTS, [1, 2]), MASS, T, [ROOM], Q, [0.0_dp], 0, [P], results)
    returned(5) = gostfluid_mixture_batch(LPG, reshape([AMOUNTS, AMOUNTS], [2, 2]), MASS, T, [ROOM], Q, [0.0_dp], 0, &
        [P], results)
    call check(all(returned == GOSTFLUID_ERROR_INVALID_ARGUMENT), 'sizes that disagree')
    call check(all(ieee_is_nan([whole%density, x, short, ln_phi, narrow, results])), 'leave NaN')
  end subroutine test_sizes

end program mixtures
