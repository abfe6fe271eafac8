/* The states of tables/mixtures.csv, through each call and each pair of inputs that can return them. */
#include <stdlib.h>

#include "blend.h"
#include "check.h"
#include "csv.h"
#include "fields.h"
#include "questions.h"

static const double TOLERANCE = 1e-7; /* what the table is good to */

static const struct {
    const char *name;
    int32_t property;
} COLUMNS[] = {{"p", GOSTFLUID_P}, {"Q", GOSTFLUID_Q},   {"rho", GOSTFLUID_RHO}, {"h", GOSTFLUID_H},
               {"s", GOSTFLUID_S}, {"cp", GOSTFLUID_CP},   {"w", GOSTFLUID_W}};

/* Reads a cell of numbers with spaces between them, and returns how many. */
static int read_numbers(const Csv *csv, const char *column, double numbers[MAX_COMPONENTS]) {
    const char *text = csv_text(csv, column);
    int count = 0;
    for (char *end; *text; text = end) {
        if (count == MAX_COMPONENTS) csv_fail(csv, "too many numbers");
        numbers[count++] = strtod(text, &end);
    }
    return count;
}

static Blend read_blend(const Csv *csv) {
    Blend blend;
    const char *names = csv_text(csv, "fluids");
    blend.basis = GOSTFLUID_BY_MOLE;
    blend.count = read_numbers(csv, "mole_fractions", blend.amounts);
    for (int i = 0, length; i < blend.count; i++, names += length) {
        char name[32];
        if (sscanf(names, "%31s%n", name, &length) != 1) csv_fail(csv, "a name is missing");
        CHECK_OK(gostfluid_fluid_id(name, &blend.fluids[i]));
    }
    return blend;
}

/* What fixes the row's state beside T. On the envelope that is Q, since p could fall to either side. */
typedef struct Input {
    int32_t property;
    double value;
} Input;

static Input read_input(const Csv *csv) {
    const double quality = csv_number(csv, "Q");
    return quality == 0 || quality == 1 ? (Input){GOSTFLUID_Q, quality} : (Input){GOSTFLUID_P, csv_number(csv, "p")};
}

static void check_columns(const Csv *csv, const Blend *blend, const GostfluidState *state) {
    const Input input = read_input(csv);
    for (int k = 0; k < COUNT(COLUMNS); k++) {
        const int32_t property = COLUMNS[k].property;
        const double expected = csv_number(csv, COLUMNS[k].name);
        const double allowed = TOLERANCE * (property == GOSTFLUID_Q ? 1 : fabs(expected));
        double single, batched;
        if (isnan(expected)) continue;
        CHECK_OK(gostfluid_mixture_property(BLEND(blend), input.property, input.value, GOSTFLUID_T, state->temperature, 0,
                                            property, &single));
        CHECK_OK(gostfluid_mixture_batch(BLEND(blend), 1, GOSTFLUID_T, &state->temperature, input.property, &input.value,
                                         1, 0, &property, 1, &batched, NULL));
        CHECK_WITHIN(state_field(state, property), expected, allowed);
        CHECK_WITHIN(single, expected, allowed);
        CHECK_WITHIN(batched, expected, allowed);
    }
}

static void check_phases(const Csv *csv, const Blend *blend, const GostfluidState *state) {
    static const char *const CELLS[] = {"liquid_mole_fractions", "vapor_mole_fractions"};
    const Input input = read_input(csv);
    Blend phases[2] = {*blend, *blend};
    GostfluidState whole, liquid, vapor;
    double expected[MAX_COMPONENTS], ln_phi[2][MAX_COMPONENTS];
    CHECK_OK(gostfluid_mixture_phases(BLEND(blend), GOSTFLUID_T, state->temperature, input.property, input.value, 0,
                                      &whole, &liquid, phases[0].amounts, &vapor, phases[1].amounts));
    if (!*csv_text(csv, CELLS[0])) {
        CHECK(!isnan(liquid.density) != !isnan(vapor.density));
        return;
    }
    for (int side = 0; side < 2; side++) {
        CHECK_INT(read_numbers(csv, CELLS[side], expected), blend->count);
        for (int i = 0; i < blend->count; i++) CHECK_WITHIN(phases[side].amounts[i], expected[i], TOLERANCE);
        CHECK_OK(gostfluid_mixture_fugacity(BLEND(&phases[side]), state->temperature, state->pressure,
                                            side ? GOSTFLUID_FLAG_VAPOR : GOSTFLUID_FLAG_LIQUID, ln_phi[side], NULL,
                                            NULL, NULL));
    }
    for (int i = 0; i < blend->count; i++) {
        CHECK_WITHIN(log(phases[0].amounts[i]) + ln_phi[0][i], log(phases[1].amounts[i]) + ln_phi[1][i], 1e-8);
    }
}

/* Pairs with Q are left to mixture_cases.c: they may have a second answer. Extrapolation is allowed
 * because rounding can move a state on the range's edge just outside. */
static void check_pairs(const Csv *csv, const Blend *blend, const GostfluidState *state) {
    for (int pair = 0; pair < PAIR_COUNT; pair++) {
        const int32_t a = PAIRS[pair][0], b = PAIRS[pair][1];
        GostfluidState again;
        if (b == GOSTFLUID_Q || b == GOSTFLUID_Q_MOLAR) continue;
        check_context("%s:%d from properties %d and %d", csv->name, csv->line_number, (int)a, (int)b);
        CHECK_OK(gostfluid_mixture_state(BLEND(blend), a, state_field(state, a), b, state_field(state, b),
                                         GOSTFLUID_FLAG_EXTRAPOLATE, &again));
        CHECK_CLOSE(again.temperature, state->temperature, TOLERANCE);
        CHECK_CLOSE(again.density, state->density, TOLERANCE);
    }
}

int main(void) {
    int count = 0;
    Csv csv;
    for (csv_open(&csv, "mixtures.csv"); csv_next(&csv); count++) {
        GostfluidState state;
        check_context("%s:%d", csv.name, csv.line_number);
        const Blend blend = read_blend(&csv);
        const Input input = read_input(&csv);
        CHECK_OK(gostfluid_mixture_state(BLEND(&blend), GOSTFLUID_T, csv_number(&csv, "T"), input.property, input.value, 0,
                                         &state));
        check_columns(&csv, &blend, &state);
        check_phases(&csv, &blend, &state);
        check_pairs(&csv, &blend, &state);
    }
    CHECK_INT(count, 332);
    return check_summary();
}
