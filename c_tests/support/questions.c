#include "questions.h"

#include <float.h>
#include <stdio.h>
#include <string.h>

#include "check.h"
#include "fields.h"

enum { T = GOSTFLUID_T, P = GOSTFLUID_P, RHO = GOSTFLUID_RHO, H = GOSTFLUID_H, S = GOSTFLUID_S, U = GOSTFLUID_U, Q = GOSTFLUID_Q };

const int32_t PAIRS[PAIR_COUNT][2] = {{P, T},   {RHO, T}, {T, Q},   {P, Q}, {P, H}, {P, S},   {RHO, U},              {H, S},
                                      {RHO, P}, {RHO, H}, {RHO, S}, {T, S}, {P, U}, {RHO, Q}, {P, GOSTFLUID_Q_MOLAR}};

const double HOSTILE_VALUES[HOSTILE_COUNT] = {0.0, -1.0, 5e-324, 1e-300, DBL_MAX, INFINITY, NAN};

/* Marsaglia's xorshift. */
int32_t random_below(uint32_t *seed, int32_t limit) {
    *seed ^= *seed << 13;
    *seed ^= *seed >> 17;
    *seed ^= *seed << 5;
    return (int32_t)(*seed % (uint32_t)limit);
}

static double uniform(uint32_t *seed, double low, double high) {
    return low + (high - low) * random_below(seed, 1000001) / 1e6;
}

static int32_t any_integer(uint32_t *seed) {
    static const int32_t ENDS[] = {INT32_MIN, -1, 0, INT32_MAX};
    return random_below(seed, 2) ? ENDS[random_below(seed, COUNT(ENDS))] : random_below(seed, 160);
}

static void choose_blend(uint32_t *seed, int32_t max_entries, Question *q) {
    int32_t fluid_count;
    CHECK_OK(gostfluid_fluid_count(&fluid_count));
    const int32_t limit = random_below(seed, 4) ? 5 : max_entries;
    q->component_count = 1 + random_below(seed, limit);
    /* Only some small blends go beyond the light hydrocarbons, whose flashes are many times as quick. */
    if (q->component_count > 4 || random_below(seed, 8)) fluid_count = GOSTFLUID_HEXANE;
    q->basis = random_below(seed, 2) ? GOSTFLUID_BY_MOLE : GOSTFLUID_BY_MASS;
    for (int i = 0; i < q->component_count; i++) {
        const int is_trace = random_below(seed, 4) == 0;
        q->fluids[i] = 1 + random_below(seed, fluid_count);
        q->amounts[i] = is_trace ? pow(10, uniform(seed, -14, 0)) : uniform(seed, 0, 100);
    }
}

/* The values stay NaN or -1 where the blend has no such state. */
static void choose_state(uint32_t *seed, Question *q) {
    const int is_boiling = random_below(seed, 2), pair = random_below(seed, PAIR_COUNT);
    const double temperature = uniform(seed, 200, is_boiling ? 420 : 600);
    const double value = is_boiling ? random_below(seed, 5) / 4.0 : pow(10, uniform(seed, 3, 7.8));
    for (int side = 0; side < 2; side++) {
        q->inputs[side] = PAIRS[pair][side];
        gostfluid_mixture_property(q->fluids, q->amounts, q->component_count, q->basis, T, temperature,
                                   is_boiling ? Q : P, value, 0, q->inputs[side], &q->values[side]);
    }
}

static void spoil(uint32_t *seed, Question *q) {
    const int side = random_below(seed, 2), entry = random_below(seed, q->component_count);
    const double hostile = HOSTILE_VALUES[random_below(seed, HOSTILE_COUNT)];
    switch (random_below(seed, 12)) {
    case 0: q->fluids[entry] = any_integer(seed); break;
    case 1: q->basis = any_integer(seed); break;
    case 2: q->inputs[side] = any_integer(seed); break;
    case 3: q->flags = any_integer(seed); break;
    case 4: q->flags = 1 << random_below(seed, 7); break;
    case 5: q->output = any_integer(seed); break;
    case 6: q->amounts[entry] = hostile; break;
    case 7:
        for (int i = 0; i < q->component_count; i++) q->amounts[i] = hostile;
        break;
    case 8:
    case 9: q->values[side] = hostile; break;
    default: q->values[side] *= pow(10, uniform(seed, -2, 2));
    }
}

Question random_mixture_question(uint32_t *seed, int32_t max_entries) {
    Question q;
    memset(&q, 0, sizeof q);
    choose_blend(seed, max_entries, &q);
    choose_state(seed, &q);
    q.output = T + random_below(seed, ALL_PROPERTY_COUNT);
    while (random_below(seed, 2)) spoil(seed, &q);
    if (random_below(seed, 50) == 0) q.component_count = random_below(seed, 2) ? 0 : INT32_MIN;
    return q;
}

void question_context(const char *prefix, const Question *q) {
    char blend[48 * MAX_ENTRIES];
    int length = q->fluid ? sprintf(blend, "fluid %d", (int)q->fluid) : sprintf(blend, "basis %d", (int)q->basis);
    for (int i = 0; i < q->component_count; i++) {
        length += sprintf(blend + length, " %d:%.17g", (int)q->fluids[i], q->amounts[i]);
    }
    check_context("%s: property %d = %.17g, property %d = %.17g, flags %d, %s", prefix, (int)q->inputs[0], q->values[0],
                  (int)q->inputs[1], q->values[1], (int)q->flags, blend);
}
