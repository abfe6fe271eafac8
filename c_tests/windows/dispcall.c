/* Calls every export as a VBA Declare does: found by its plain name, then called as stdcall by DispCallFunc,
 * which on 32 bits also rejects a function that pops the wrong number of bytes. */
#include <windows.h>

#include <oleauto.h>

#include "check.h"
#include "gostfluid.h"

enum { MAX_ARGUMENTS = 15 };

static HMODULE library;

static VARIANT Long(int32_t value) {
    VARIANT argument;
    V_VT(&argument) = VT_I4;
    V_I4(&argument) = value;
    return argument;
}

static VARIANT Double(double value) {
    VARIANT argument;
    V_VT(&argument) = VT_R8;
    V_R8(&argument) = value;
    return argument;
}

static VARIANT LongPtr(const void *pointer) {
    VARIANT argument;
    V_VT(&argument) = sizeof pointer == 8 ? VT_I8 : VT_I4;
    V_I8(&argument) = (LONG_PTR)pointer;
    return argument;
}

/* Returns the function's status, or -1 if it could not be called. */
static int32_t call(const char *name, VARIANT *arguments, int count) {
    const FARPROC function = GetProcAddress(library, name);
    VARTYPE types[MAX_ARGUMENTS];
    VARIANT *pointers[MAX_ARGUMENTS], result;
    check_context("%s", name);
    if (!CHECK(function != NULL)) return -1;
    for (int i = 0; i < count; i++) {
        types[i] = V_VT(&arguments[i]);
        pointers[i] = &arguments[i];
    }
    if (!CHECK_INT(DispCallFunc(NULL, (ULONG_PTR)function, CC_STDCALL, VT_I4, (UINT)count, types, pointers, &result), S_OK)) {
        return -1;
    }
    return V_I4(&result);
}

#define CALL(name, ...) call(name, (VARIANT[]){__VA_ARGS__}, COUNT(((VARIANT[]){__VA_ARGS__})))
#define PROPANE_AT(t) Long(GOSTFLUID_PROPANE), Long(GOSTFLUID_T), Double(t), Long(GOSTFLUID_P), Double(2e6), Long(0)

static void state_functions(void) {
    GostfluidState state, vapor;
    GostfluidUncertainty uncertainty;
    double value;
    char text[256];

    CHECK_OK(CALL("gostfluid_state", PROPANE_AT(300), LongPtr(&state)));
    CHECK_WITHIN(state.density, 492.62, 0.005);
    CHECK_OK(CALL("gostfluid_property", PROPANE_AT(300), Long(GOSTFLUID_RHO), LongPtr(&value)));
    CHECK_WITHIN(value, 492.62, 0.005);
    CHECK_OK(CALL("gostfluid_derivative", PROPANE_AT(300), Long(GOSTFLUID_H), Long(GOSTFLUID_T), Long(GOSTFLUID_P),
                  LongPtr(&value)));
    CHECK_CLOSE(value, state.cp, 1e-10);
    CHECK_OK(CALL("gostfluid_uncertainty", PROPANE_AT(300), LongPtr(&uncertainty)));
    CHECK_CLOSE(uncertainty.density, 1e-4 * state.density, 1e-10);
    CHECK_INT(CALL("gostfluid_state", PROPANE_AT(27), LongPtr(&state)), GOSTFLUID_ERROR_OUT_OF_RANGE);
    CHECK_OK(CALL("gostfluid_explain", PROPANE_AT(27), LongPtr(text), Long(sizeof text)));
    CHECK_CONTAINS(text, "86 K");
    CHECK_OK(CALL("gostfluid_saturation", Long(GOSTFLUID_PROPANE), Long(GOSTFLUID_T), Double(300), Long(0),
                  LongPtr(&state), LongPtr(&vapor)));
    CHECK_CLOSE(state.density, 489.4473753, 1e-8);
    CHECK_CLOSE(vapor.density, 21.62953202, 1e-8);
}

static void batch_and_props(void) {
    const double temperatures[] = {300, 300}, pressures[] = {0.99e6, 1e6};
    const int32_t property = GOSTFLUID_RHO;
    const char *propane_in_cp1251 = "\xef\xf0\xee\xef\xe0\xed";
    double results[2], value;
    int32_t statuses[2];
    char message[256];

    CHECK_OK(CALL("gostfluid_batch", Long(GOSTFLUID_PROPANE), Long(GOSTFLUID_T), LongPtr(temperatures), Long(GOSTFLUID_P),
                  LongPtr(pressures), Long(2), Long(0), LongPtr(&property), Long(1), LongPtr(results), LongPtr(statuses)));
    CHECK_CLOSE(results[0], 21.41616144, 1e-8);
    CHECK_CLOSE(results[1], 489.4549628, 1e-8);
    CHECK_OK(CALL("gostfluid_props", LongPtr(propane_in_cp1251), LongPtr("rho"), LongPtr("T"), Double(26.85), LongPtr("p"),
                  Double(2), LongPtr("C-MPA"), Long(0), LongPtr(&value), LongPtr(message), Long(sizeof message)));
    CHECK_WITHIN(value, 492.62, 0.005);
}

static void mixture_functions(void) {
    const int32_t fluids[] = {GOSTFLUID_PROPANE, GOSTFLUID_BUTANE}, property = GOSTFLUID_P;
    const double amounts[] = {60, 40}, temperature = 293.15, quality = 0;
    GostfluidState state, liquid, vapor;
    GostfluidEnvelope landmarks;
    double value, x[2], y[2], ln_phi[2], by_moles[4], enthalpies[2], volumes[2], temperatures[8], pressures[8];
    int32_t count;
    char text[512];
#define LPG(basis) LongPtr(fluids), LongPtr(amounts), Long(2), Long(basis)
#define BUBBLE LPG(GOSTFLUID_BY_MASS), Long(GOSTFLUID_T), Double(temperature), Long(GOSTFLUID_Q), Double(quality), Long(0)

    CHECK_OK(CALL("gostfluid_mixture_state", BUBBLE, LongPtr(&state)));
    CHECK_WITHIN(state.density, 531.34426, 5e-6);
    CHECK_OK(CALL("gostfluid_mixture_property", BUBBLE, Long(property), LongPtr(&value)));
    CHECK_WITHIN(value, 610137.7, 0.05);
    CHECK_OK(CALL("gostfluid_mixture_derivative", BUBBLE, Long(GOSTFLUID_H), Long(GOSTFLUID_S), Long(GOSTFLUID_P),
                  LongPtr(&value)));
    CHECK_CLOSE(value, temperature, 1e-9);
    CHECK_OK(CALL("gostfluid_mixture_explain", BUBBLE, LongPtr(text), Long(sizeof text)));
    CHECK_CONTAINS(text, "liquid");
    CHECK_OK(CALL("gostfluid_mixture_phases", BUBBLE, LongPtr(&state), LongPtr(&liquid), LongPtr(x), LongPtr(&vapor),
                  LongPtr(y)));
    CHECK(fabs(x[0] - 0.6) < 1e-12 && y[0] > 0.8);
    CHECK_OK(CALL("gostfluid_mixture_fugacity", LPG(GOSTFLUID_BY_MASS), Double(temperature), Double(1), Long(0),
                  LongPtr(ln_phi), LongPtr(NULL), LongPtr(NULL), LongPtr(by_moles)));
    CHECK(ln_phi[1] < 0 && ln_phi[1] > -1e-6);
    CHECK_OK(CALL("gostfluid_mixture_partial_molar", LPG(GOSTFLUID_BY_MOLE), Double(300), Double(2e6), Long(0),
                  LongPtr(enthalpies), LongPtr(NULL), LongPtr(volumes)));
    CHECK_WITHIN(enthalpies[0], 26197.20, 5e-3);
    CHECK_WITHIN(volumes[1], 100.6222e-6, 5e-11);
    CHECK_OK(CALL("gostfluid_mixture_batch", LPG(GOSTFLUID_BY_MASS), Long(1), Long(GOSTFLUID_T), LongPtr(&temperature),
                  Long(GOSTFLUID_Q), LongPtr(&quality), Long(1), Long(0), LongPtr(&property), Long(1), LongPtr(&value),
                  LongPtr(NULL)));
    CHECK_WITHIN(value, 610137.7, 0.05);
    CHECK_OK(CALL("gostfluid_mixture_envelope", LPG(GOSTFLUID_BY_MOLE), Long(0), Long(COUNT(pressures)),
                  LongPtr(temperatures), LongPtr(pressures), LongPtr(&count), LongPtr(&landmarks)));
    CHECK_WITHIN(landmarks.critical_temperature, 397.025, 5e-4);
}

static void lookups(void) {
    GostfluidInfo info;
    int32_t fluid, major, minor, patch;
    char text[256];

    CHECK_OK(CALL("gostfluid_fluid_id", LongPtr("R600"), LongPtr(&fluid)));
    CHECK_INT(fluid, GOSTFLUID_BUTANE);
    CHECK_OK(CALL("gostfluid_fluid_info", Long(fluid), LongPtr(&info)));
    CHECK(info.max_temperature == 600);
    CHECK_OK(CALL("gostfluid_fluid_name", Long(fluid), LongPtr(text), Long(sizeof text)));
    CHECK_CONTAINS(text, "n-butane");
    CHECK_OK(CALL("gostfluid_fluid_source", Long(fluid), LongPtr(text), Long(sizeof text)));
    CHECK_CONTAINS(text, "8.952");
    CHECK_OK(CALL("gostfluid_fluid_count", LongPtr(&fluid)));
    CHECK(fluid >= GOSTFLUID_HEXANE);
    CHECK_OK(CALL("gostfluid_status_text", Long(GOSTFLUID_ERROR_OUT_OF_RANGE), LongPtr(text), Long(sizeof text)));
    CHECK_CONTAINS(text, "range");
    CHECK_OK(CALL("gostfluid_version", LongPtr(&major), LongPtr(&minor), LongPtr(&patch)));
    CHECK_INT(major, 1);
}

int main(void) {
    library = LoadLibraryA(DLL_NAME);
    if (CHECK(library != NULL)) {
        state_functions();
        batch_and_props();
        mixture_functions();
        lookups();
    }
    return check_summary();
}
