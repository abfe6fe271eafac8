/* Partial molar values: the check values, their sums, and outputs that are left out. */
#include "blend.h"
#include "check.h"

enum { PROPANE = GOSTFLUID_PROPANE, BUTANE = GOSTFLUID_BUTANE, MOLE = GOSTFLUID_BY_MOLE };

static const Blend LPG = {2, MOLE, {PROPANE, BUTANE}, {0.6, 0.4}};

/* Each output alone, so that the other two are NULL. */
static void check_values(void) {
    double h[2], s[2], v[2];
    CHECK_OK(gostfluid_mixture_partial_molar(BLEND(&LPG), 300, 2e6, 0, h, NULL, NULL));
    CHECK_OK(gostfluid_mixture_partial_molar(BLEND(&LPG), 300, 2e6, 0, NULL, s, NULL));
    CHECK_OK(gostfluid_mixture_partial_molar(BLEND(&LPG), 300, 2e6, 0, NULL, NULL, v));
    CHECK_OK(gostfluid_mixture_partial_molar(BLEND(&LPG), 300, 2e6, 0, NULL, NULL, NULL));
    CHECK_WITHIN(h[0], 26197.20, 5e-3);
    CHECK_WITHIN(h[1], 34199.43, 5e-3);
    CHECK_WITHIN(s[0], 203.8020, 5e-5);
    CHECK_WITHIN(s[1], 238.2490, 5e-5);
    CHECK_WITHIN(v[0], 89.05178e-6, 5e-12);
    CHECK_WITHIN(v[1], 100.6222e-6, 5e-11);
}

/* The blend's amounts are mole fractions. */
static void they_add_up(const Blend *blend, double pressure, int32_t flags) {
    double values[3][MAX_COMPONENTS], sums[3] = {0, 0, 0}, mass;
    GostfluidState state;
    check_context("%d entries, p = %g, flags %d", (int)blend->count, pressure, (int)flags);
    CHECK_OK(gostfluid_mixture_partial_molar(BLEND(blend), 300, pressure, flags, values[0], values[1], values[2]));
    CHECK_OK(gostfluid_mixture_state(BLEND(blend), GOSTFLUID_T, 300, GOSTFLUID_P, pressure, flags, &state));
    CHECK_OK(gostfluid_mixture_property(BLEND(blend), 0, 0, 0, 0, 0, GOSTFLUID_MOLAR_MASS, &mass));
    for (int i = 0; i < 3 * blend->count; i++) sums[i % 3] += blend->amounts[i / 3] * values[i % 3][i / 3];
    CHECK_CLOSE(sums[0], mass * state.enthalpy, 1e-10);
    CHECK_CLOSE(sums[1], mass * state.entropy, 1e-10);
    CHECK_CLOSE(sums[2], mass / state.density, 1e-10);
}

static void a_refusal_leaves_nan(void) {
    double values[3][2] = {{0}};
    check_context("a refusal");
    CHECK_INT(gostfluid_mixture_partial_molar(BLEND(&LPG), 27, 2e6, 0, values[0], values[1], values[2]),
              GOSTFLUID_ERROR_OUT_OF_RANGE);
    for (int i = 0; i < 6; i++) CHECK_NAN(values[i % 3][i / 3]);
    CHECK_INT(gostfluid_mixture_partial_molar(NULL, LPG.amounts, 2, MOLE, 300, 2e6, 0, values[0], NULL, NULL),
              GOSTFLUID_ERROR_NULL_POINTER);
}

int main(void) {
    const Blend repeats = {4, MOLE, {PROPANE, GOSTFLUID_HEXANE, BUTANE, PROPANE}, {0.5, 0, 0.4, 0.1}};
    const Blend alone = {2, MOLE, {GOSTFLUID_METHANE, PROPANE}, {1, 0}};
    check_values();
    they_add_up(&LPG, 6e5, GOSTFLUID_FLAG_LIQUID | GOSTFLUID_FLAG_REF_IIR);
    they_add_up(&LPG, 6e5, GOSTFLUID_FLAG_VAPOR | GOSTFLUID_FLAG_REF_ASHRAE);
    they_add_up(&repeats, 2e6, 0);
    they_add_up(&alone, 2e6, GOSTFLUID_FLAG_REF_NBP);
    a_refusal_leaves_nan();
    return check_summary();
}
