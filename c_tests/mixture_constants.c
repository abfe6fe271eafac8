/* A mixture's constants need no state, just as a pure fluid's do not. */
#include "blend.h"
#include "check.h"

enum { T = GOSTFLUID_T, P = GOSTFLUID_P, MOLE = GOSTFLUID_BY_MOLE };

static const Blend LPG = {2, MOLE, {GOSTFLUID_PROPANE, GOSTFLUID_BUTANE}, {60, 40}};
static const Blend ALONE = {2, MOLE, {GOSTFLUID_PROPANE, GOSTFLUID_BUTANE}, {1, 0}};

static void with_dummies(int32_t constant, int32_t input1, int32_t input2, double dummy, int32_t flags) {
    const int32_t status = constant <= GOSTFLUID_CRITICAL_DENSITY ? GOSTFLUID_OK : GOSTFLUID_ERROR_UNDEFINED;
    double expected, got;
    check_context("constant %d, inputs %d and %d = %g, flags %d", (int)constant, (int)input1, (int)input2, dummy, (int)flags);
    CHECK_OK(gostfluid_property(GOSTFLUID_PROPANE, input1, dummy, input2, dummy, flags, constant, &expected));
    CHECK_OK(gostfluid_mixture_property(BLEND(&ALONE), input1, dummy, input2, dummy, flags, constant, &got));
    CHECK(got == expected);
    CHECK_INT(gostfluid_mixture_property(BLEND(&LPG), T, 300, P, 2e6, 0, constant, &expected), status);
    CHECK_INT(gostfluid_mixture_property(BLEND(&LPG), input1, dummy, input2, dummy, flags, constant, &got), status);
    CHECK(status == GOSTFLUID_OK ? got == expected : isnan(got));
}

static void by_name(void) {
    double expected, got;
    check_context("by name");
    CHECK_OK(gostfluid_mixture_property(BLEND(&LPG), 0, 0, 0, 0, 0, GOSTFLUID_MOLAR_MASS, &expected));
    CHECK_OK(gostfluid_props("mol: propane 60; n-butane 40", "M", "", NAN, "", NAN, NULL, -1, &got, NULL, 0));
    CHECK_CLOSE(got, expected, 1e-15);
}

/* There a constant fails with its state. */
static void in_a_batch(int32_t input, double value) {
    const int32_t property = GOSTFLUID_MOLAR_MASS;
    const double pressure = 1e5;
    double pure, mixed;
    check_context("a batch with input %d = %g", (int)input, value);
    const int32_t status = gostfluid_batch(GOSTFLUID_PROPANE, input, &value, P, &pressure, 1, 0, &property, 1, &pure, NULL);
    for (int i = 0; i < 2; i++) {
        const Blend *blend = i ? &LPG : &ALONE;
        CHECK_INT(gostfluid_mixture_batch(BLEND(blend), 1, input, &value, P, &pressure, 1, 0, &property, 1, &mixed, NULL), status);
        CHECK_INT(isnan(mixed) != 0, isnan(pure) != 0);
    }
}

int main(void) {
    const Blend negative = {2, MOLE, {GOSTFLUID_PROPANE, GOSTFLUID_BUTANE}, {1, -1}};
    double value;
    for (int32_t constant = GOSTFLUID_MOLAR_MASS; constant <= GOSTFLUID_ACENTRIC_FACTOR; constant++) {
        with_dummies(constant, 0, 0, 0, 0);
        with_dummies(constant, -1, P, NAN, -1);
        with_dummies(constant, T, T, INFINITY, GOSTFLUID_FLAG_LIQUID | GOSTFLUID_FLAG_VAPOR);
    }
    by_name();
    in_a_batch(T, 300);
    in_a_batch(T, 0);
    in_a_batch(0, 0);
    check_context("what still needs good arguments");
    CHECK_INT(gostfluid_mixture_property(BLEND(&negative), 0, 0, 0, 0, 0, GOSTFLUID_MOLAR_MASS, &value),
              GOSTFLUID_ERROR_INVALID_ARGUMENT);
    CHECK_INT(gostfluid_mixture_property(BLEND(&LPG), 0, 0, 0, 0, 0, GOSTFLUID_RHO, &value), GOSTFLUID_ERROR_UNKNOWN_PROPERTY);
    return check_summary();
}
