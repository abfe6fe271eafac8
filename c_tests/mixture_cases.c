/* The kinds of state on which mixture flashes are known to go wrong. The figures are from a separate
 * implementation that is good to 1e-7. */
#include <string.h>

#include "blend.h"
#include "check.h"

enum { T = GOSTFLUID_T, P = GOSTFLUID_P, H = GOSTFLUID_H, Q = GOSTFLUID_Q, MOLE = GOSTFLUID_BY_MOLE };
enum { METHANE = GOSTFLUID_METHANE, ETHANE = GOSTFLUID_ETHANE, PROPANE = GOSTFLUID_PROPANE, BUTANE = GOSTFLUID_BUTANE };

static const Blend LPG = {2, GOSTFLUID_BY_MASS, {PROPANE, BUTANE}, {60, 40}};
static const Blend MOLAR_LPG = {2, MOLE, {PROPANE, BUTANE}, {60, 40}};
static const Blend NATURAL_GAS = {2, MOLE, {METHANE, ETHANE}, {85, 15}};
static const Blend CONDENSATE = {2, MOLE, {METHANE, PROPANE}, {50, 50}};
static const Blend GOST_28656 = {
    5, MOLE, {ETHANE, PROPANE, GOSTFLUID_PROPYLENE, GOSTFLUID_ISOBUTANE, BUTANE}, {3.22, 32.91, 26.43, 16.64, 20.80}};

static GostfluidState flash(const Blend *blend, int32_t input1, double value1, int32_t input2, double value2) {
    GostfluidState state;
    check_context("property %d = %.9g, property %d = %.9g", (int)input1, value1, (int)input2, value2);
    CHECK_OK(gostfluid_mixture_state(BLEND(blend), input1, value1, input2, value2, 0, &state));
    return state;
}

static void everyday_lpg(void) {
    const GostfluidState bubble = flash(&LPG, T, 293.15, Q, 0), dew = flash(&LPG, T, 293.15, Q, 1);
    CHECK_WITHIN(bubble.pressure, 0.6101377e6, 0.05);
    CHECK_WITHIN(bubble.density, 531.34426, 5e-6);
    CHECK_WITHIN(dew.pressure, 0.4225451e6, 0.05);
    CHECK_WITHIN(dew.density, 9.359355, 5e-7);
    /* The standard's own simplified method prints 1.31 MPa. */
    CHECK_WITHIN(flash(&GOST_28656, T, 318.15, Q, 0).pressure, 1.298438e6, 0.5);
}

static void real_streams(void) {
    const Blend blanketed = {3, MOLE, {GOSTFLUID_NITROGEN, PROPANE, BUTANE}, {0.5, 60, 39.5}};
    const Blend air = {3, MOLE, {GOSTFLUID_NITROGEN, GOSTFLUID_ARGON, GOSTFLUID_OXYGEN}, {78.12, 0.92, 20.96}};
    const Blend azeotropic = {2, MOLE, {GOSTFLUID_CARBON_DIOXIDE, ETHANE}, {70, 30}};
    CHECK_WITHIN(flash(&blanketed, T, 293.15, Q, 0).pressure, 0.8352296e6, 0.05);
    CHECK_WITHIN(flash(&air, T, 293.15, P, 101325).density, 1.204265, 5e-7);
    CHECK_WITHIN(flash(&azeotropic, T, 260, Q, 0).pressure, 2.798710e6, 0.5);
    CHECK_WITHIN(flash(&azeotropic, T, 260, Q, 1).pressure, 2.797905e6, 0.5);
}

static void the_sentence_names_what_may_freeze(void) {
    const Blend cold = {2, MOLE, {PROPANE, GOSTFLUID_NEOPENTANE}, {1, 99}};
    char sentence[256];
    CHECK(flash(&cold, T, 200, P, 1e6).notes & GOSTFLUID_NOTE_MAY_FREEZE);
    CHECK_OK(gostfluid_mixture_explain(BLEND(&cold), T, 200, P, 1e6, 0, sentence, sizeof sentence));
    CHECK(strstr(sentence, "; neopentane may freeze out") != NULL);
}

static void a_liquid_is_not_returned_as_gas(void) {
    const Blend ngl = {3, MOLE, {METHANE, ETHANE, PROPANE}, {5, 90, 5}};
    const GostfluidState state = flash(&ngl, T, 223.15, P, 2e6);
    CHECK_WITHIN(state.density, 491.85479, 5e-6);
    CHECK_INT(state.phase, GOSTFLUID_PHASE_LIQUID);
}

static void just_past_the_bubble_point(void) {
    const Blend even = {2, MOLE, {PROPANE, BUTANE}, {50, 50}};
    const GostfluidState state = flash(&even, P, 1.5e6, H, 703210.59);
    CHECK_WITHIN(state.temperature, 340, 1e-5);
    CHECK_WITHIN(state.quality, 0.01451, 5e-6);
}

static void a_split_near_the_critical_point(void) {
    const GostfluidState state = flash(&NATURAL_GAS, T, 222, P, 6e6);
    CHECK_WITHIN(state.quality, 0.91323, 5e-6);
    CHECK_WITHIN(state.density, 131.468, 5e-4);
}

static void retrograde_condensation(void) {
    static const double QUALITIES[][2] = {{4.5e6, -1}, {5e6, 0.9823}, {7e6, 0.8103}, {8e6, 0.9576}, {8.2e6, -1}};
    for (int i = 0; i < COUNT(QUALITIES); i++) {
        CHECK_WITHIN(flash(&CONDENSATE, T, 320, P, QUALITIES[i][0]).quality, QUALITIES[i][1], 5e-5);
    }
    /* The quality of 8 MPa comes at a lower pressure too, which is the answer. */
    const double pressure = flash(&CONDENSATE, T, 320, Q, 0.9576).pressure;
    CHECK(pressure > 5e6 && pressure < 7e6);
}

/* Returns whether the phases exist. */
static int phases_differ(const Blend *blend, double temperature, double quality) {
    GostfluidState whole, liquid, vapor;
    double x[MAX_COMPONENTS], y[MAX_COMPONENTS];
    check_context("T = %.9g, Q = %g", temperature, quality);
    const int32_t status = gostfluid_mixture_phases(BLEND(blend), T, temperature, Q, quality, 0, &whole, &liquid, x, &vapor, y);
    if (status == GOSTFLUID_ERROR_NO_SUCH_PHASE) return 0;
    CHECK_OK(status);
    return CHECK(liquid.density > (1 + 1e-6) * vapor.density && y[0] > x[0] + 1e-7);
}

static void critical_point(const Blend *blend, double temperature, double pressure) {
    double temperatures[32], pressures[32];
    int32_t count;
    GostfluidEnvelope landmarks;
    check_context("the critical point near %g K", temperature);
    CHECK_OK(gostfluid_mixture_envelope(BLEND(blend), 0, COUNT(temperatures), temperatures, pressures, &count, &landmarks));
    CHECK_WITHIN(landmarks.critical_temperature, temperature, 5e-4);
    CHECK_WITHIN(landmarks.critical_pressure, pressure, 50);

    /* Below it every quality has a state. */
    for (int tenths = -10; tenths <= 10; tenths++) {
        for (int quarters = 0; quarters <= 4; quarters++) {
            CHECK(phases_differ(blend, temperature + 0.1 * tenths, quarters / 4.0) || tenths >= 0);
        }
    }
}

static void the_pure_limit(void) {
    const Blend blends[] = {{2, MOLE, {PROPANE, BUTANE}, {1, 1e-9}}, {3, MOLE, {METHANE, PROPANE, BUTANE}, {0, 1, 0}}};
    for (int i = 0; i < COUNT(blends); i++) {
        const GostfluidState state = flash(&blends[i], T, 300, P, 2e6);
        CHECK_WITHIN(state.density, 492.62051, 5e-6);
        CHECK_CLOSE(state.enthalpy, 594952.03, 1e-7);
    }
}

static void a_sweep_has_no_gaps(const Blend *blend, double pressure) {
    double last = flash(blend, P, pressure, Q, 0).temperature, last_rise = 0;
    for (int i = 1; i <= 1000; i++) {
        const double temperature = flash(blend, P, pressure, Q, i / 1000.0).temperature, rise = temperature - last;
        CHECK(rise > 0);
        if (i > 1) CHECK_CLOSE(rise, last_rise, 0.05);
        last = temperature;
        last_rise = rise;
    }
}

static void a_sentence_with_many_notes_fits(void) {
    const Blend blend = {2, MOLE, {METHANE, GOSTFLUID_BUTENE_1}, {99.99, 0.01}};
    char text[256];
    check_context("five notes");
    CHECK_OK(gostfluid_mixture_explain(BLEND(&blend), T, 189.9235, Q, 0, GOSTFLUID_FLAG_EXTRAPOLATE, text, sizeof text));
    CHECK_CONTAINS(text, "pair");
    CHECK_CONTAINS(text, "not GOST data");
}

int main(void) {
    everyday_lpg();
    real_streams();
    the_sentence_names_what_may_freeze();
    a_liquid_is_not_returned_as_gas();
    just_past_the_bubble_point();
    a_split_near_the_critical_point();
    retrograde_condensation();
    critical_point(&MOLAR_LPG, 397.025, 4.3568e6);
    critical_point(&NATURAL_GAS, 217.969, 6.2155e6);
    critical_point(&CONDENSATE, 314.064, 8.6518e6);
    the_pure_limit();
    a_sentence_with_many_notes_fits();
    a_sweep_has_no_gaps(&LPG, 4e6);
    a_sweep_has_no_gaps(&GOST_28656, 1e6);
    a_sweep_has_no_gaps(&CONDENSATE, 6e6);
    return check_summary();
}
