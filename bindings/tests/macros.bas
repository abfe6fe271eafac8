Attribute VB_Name = "Macros"
' Calls every Declare as a macro writer would. test_excel.py judges what comes back.
Option Explicit

Public Function StateAndSaturation() As Variant
    Dim state As GostfluidState, liquid As GostfluidState, vapor As GostfluidState
    GostfluidLoad
    Succeed gostfluid_state(GOSTFLUID_PROPANE, GOSTFLUID_T, 300, GOSTFLUID_P, 990000, 0, state)
    Succeed gostfluid_saturation(GOSTFLUID_PROPANE, GOSTFLUID_T, 300, 0, liquid, vapor)
    StateAndSaturation = Array(state.density, state.phase, liquid.density, vapor.density, vapor.notes)
End Function

Public Function CpTwoWays() As Variant
    Dim cp As Double, slope As Double
    GostfluidLoad
    Succeed gostfluid_property(GOSTFLUID_PROPANE, GOSTFLUID_T, 300, GOSTFLUID_P, 2000000, 0, GOSTFLUID_CP, cp)
    Succeed gostfluid_derivative(GOSTFLUID_PROPANE, GOSTFLUID_T, 300, GOSTFLUID_P, 2000000, 0, _
        GOSTFLUID_H, GOSTFLUID_T, GOSTFLUID_P, slope)
    CpTwoWays = Array(cp, slope)
End Function

Public Function Isobar() As Variant
    Dim temperatures(1 To 2) As Double, pressures(1 To 2) As Double, statuses(1 To 2) As Long
    Dim wanted(1 To 2) As Long, results(1 To 2, 1 To 2) As Double
    Dim status As Long
    temperatures(1) = 300
    temperatures(2) = 27
    pressures(1) = 1000000
    pressures(2) = 1000000
    wanted(1) = GOSTFLUID_T
    wanted(2) = GOSTFLUID_RHO
    GostfluidLoad
    status = gostfluid_batch(GOSTFLUID_PROPANE, GOSTFLUID_T, temperatures(1), GOSTFLUID_P, pressures(1), 2, 0, _
        wanted(1), 2, results(1, 1), statuses(1))
    Isobar = Array(results(1, 1), results(1, 2), statuses(1), statuses(2), status)
End Function

Public Function Facts() As Variant
    Dim info As GostfluidInfo, uncertainty As GostfluidUncertainty
    Dim fluid As Long, major As Long, minor As Long, patch As Long
    GostfluidLoad
    Succeed gostfluid_fluid_id("R290", fluid)
    Succeed gostfluid_fluid_info(fluid, info)
    Succeed gostfluid_uncertainty(fluid, GOSTFLUID_T, 300, GOSTFLUID_P, 2000000, 0, uncertainty)
    Succeed gostfluid_version(major, minor, patch)
    Facts = Array(info.max_temperature, info.has_transport, uncertainty.density, uncertainty.kind, major)
End Function

Public Function Texts() As Variant
    Dim explanation As String, statusText As String, message As String
    Dim density As Double, status As Long
    explanation = String$(512, vbNullChar)
    statusText = explanation
    message = explanation
    GostfluidLoad
    Succeed gostfluid_explain(GOSTFLUID_PROPANE, GOSTFLUID_T, 27, GOSTFLUID_P, 100000, 0, explanation, 512)
    status = gostfluid_props("propane", "rho", "T", 27, "p", 0.1, "GOST", 0, density, message, 512)
    Succeed gostfluid_status_text(status, statusText, 512)
    Texts = Array(explanation, message, statusText)
End Function

Public Function Catalogue() As Variant
    Dim fluidCount As Long, fluidName As String, source As String
    fluidName = String$(512, vbNullChar)
    source = fluidName
    GostfluidLoad
    Succeed gostfluid_fluid_count(fluidCount)
    Succeed gostfluid_fluid_name(GOSTFLUID_BUTANE, fluidName, 512)
    Succeed gostfluid_fluid_source(GOSTFLUID_BUTANE, source, 512)
    Catalogue = Array(fluidCount, fluidName, source)
End Function

Public Function Lpg() As Variant
    Dim fluids(1 To 2) As Long, amounts(1 To 2) As Double, x(1 To 2) As Double, y(1 To 2) As Double
    Dim whole As GostfluidState, liquid As GostfluidState, vapor As GostfluidState
    Dim inputs(1 To 2) As Double, wanted(1 To 1) As Long, results(1 To 1) As Double, statuses(1 To 1) As Long
    Dim pressure As Double, slope As Double, sentence As String
    Blend fluids, amounts
    inputs(1) = 293.15
    wanted(1) = GOSTFLUID_P
    sentence = String$(512, vbNullChar)
    Succeed gostfluid_mixture_phases(fluids(1), amounts(1), 2, GOSTFLUID_BY_MASS, GOSTFLUID_T, 293.15, GOSTFLUID_Q, 1, _
        0, whole, liquid, x(1), vapor, y(1))
    Succeed gostfluid_mixture_state(fluids(1), amounts(1), 2, GOSTFLUID_BY_MASS, GOSTFLUID_T, 293.15, GOSTFLUID_Q, 0, _
        0, whole)
    Succeed gostfluid_mixture_property(fluids(1), amounts(1), 2, GOSTFLUID_BY_MASS, GOSTFLUID_T, 293.15, GOSTFLUID_Q, _
        0, 0, GOSTFLUID_P, pressure)
    Succeed gostfluid_mixture_derivative(fluids(1), amounts(1), 2, GOSTFLUID_BY_MASS, GOSTFLUID_T, 293.15, _
        GOSTFLUID_Q, 0.5, 0, GOSTFLUID_H, GOSTFLUID_S, GOSTFLUID_P, slope)
    Succeed gostfluid_mixture_explain(fluids(1), amounts(1), 2, GOSTFLUID_BY_MASS, GOSTFLUID_T, 293.15, GOSTFLUID_Q, _
        0, 0, sentence, 512)
    Succeed gostfluid_mixture_batch(fluids(1), amounts(1), 2, GOSTFLUID_BY_MASS, 1, GOSTFLUID_T, inputs(1), _
        GOSTFLUID_Q, inputs(2), 1, 0, wanted(1), 1, results(1), statuses(1))
    Lpg = Array(whole.pressure, pressure, results(1), slope, y(1), y(2), sentence)
End Function

Public Function LpgByMole() As Variant
    Dim fluids(1 To 2) As Long, amounts(1 To 2) As Double
    Dim lnPhi(1 To 2) As Double, byT(1 To 2) As Double, byP(1 To 2) As Double, byMoles(1 To 2, 1 To 2) As Double
    Dim temperatures(1 To 20) As Double, pressures(1 To 20) As Double, points As Long
    Dim landmarks As GostfluidEnvelope
    Blend fluids, amounts
    Succeed gostfluid_mixture_fugacity(fluids(1), amounts(1), 2, GOSTFLUID_BY_MOLE, 300, 2000000, 0, _
        lnPhi(1), byT(1), byP(1), byMoles(1, 1))
    Succeed gostfluid_mixture_envelope(fluids(1), amounts(1), 2, GOSTFLUID_BY_MOLE, 0, 20, _
        temperatures(1), pressures(1), points, landmarks)
    LpgByMole = Array(landmarks.critical_temperature, landmarks.is_closed, 60 * byMoles(1, 1) + 40 * byMoles(2, 1), _
        byMoles(1, 1) <> 0 And pressures(points) > pressures(1))
End Function

Public Function LpgPartialMolar() As Variant
    Dim fluids(1 To 2) As Long, amounts(1 To 2) As Double
    Dim enthalpies(1 To 2) As Double, entropies(1 To 2) As Double, volumes(1 To 2) As Double
    Blend fluids, amounts
    Succeed gostfluid_mixture_partial_molar(fluids(1), amounts(1), 2, GOSTFLUID_BY_MOLE, 300, 2000000, 0, _
        enthalpies(1), entropies(1), volumes(1))
    LpgPartialMolar = Array(enthalpies(1), entropies(2), volumes(2))
End Function

Private Sub Blend(ByRef fluids() As Long, ByRef amounts() As Double)
    GostfluidLoad
    fluids(1) = GOSTFLUID_PROPANE
    fluids(2) = GOSTFLUID_BUTANE
    amounts(1) = 60
    amounts(2) = 40
End Sub

Private Sub Succeed(ByVal status As Long)
    If status <> GOSTFLUID_OK Then Err.Raise vbObjectError + 1000, "Macros", "status " & status
End Sub
