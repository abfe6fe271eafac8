#include "workload.h"

#include <stdlib.h>

#include "check.h"

enum { T = GOSTFLUID_T, P = GOSTFLUID_P, RHO = GOSTFLUID_RHO, S = GOSTFLUID_S, Q = GOSTFLUID_Q };
enum { STATE_COUNT = 7, BOILING_STATE = 2, QUESTIONS_PER_PAIR = STATE_COUNT + 2 * HOSTILE_COUNT, MIXTURE_QUESTIONS = 240 };

static const char *input_name(int32_t input) {
    static const char *const NAMES[] = {"T", "p", "rho", "h", "s", "u", "Q"};
    return input >= T && input <= Q ? NAMES[input - T] : "Q_molar";
}

static void make_states(int32_t fluid, GostfluidState states[STATE_COUNT]) {
    GostfluidInfo info;
    check_context("the states of fluid %d", (int)fluid);
    CHECK_OK(gostfluid_fluid_info(fluid, &info));
    const struct {
        double temperature;
        int32_t input;
        double value;
    } seeds[STATE_COUNT] = {
        {fmax(0.7 * info.critical_temperature, info.min_temperature + 10), P, fmin(2e7, info.max_pressure)},
        {(info.critical_temperature + info.max_temperature) / 2, P, 1e5},
        [BOILING_STATE] = {fmax(0.8 * info.critical_temperature, info.min_temperature), Q, 0.4},
        {info.min_temperature, Q, 1},
        {info.max_temperature, P, info.max_pressure},
        {info.critical_temperature, RHO, info.critical_density},
        {info.critical_temperature - 1e-3, Q, 0.5},
    };
    for (int i = 0; i < STATE_COUNT; i++) {
        CHECK_OK(gostfluid_state(fluid, T, seeds[i].temperature, seeds[i].input, seeds[i].value, 0, &states[i]));
    }
}

/* Writes every `stride`-th question, from `first` on. */
static void make_questions_on(int32_t fluid, Question *first, int stride) {
    GostfluidState states[STATE_COUNT];
    make_states(fluid, states);
    for (int n = 0; n < PAIR_COUNT * QUESTIONS_PER_PAIR; n++) {
        const int pair = n / QUESTIONS_PER_PAIR, i = n % QUESTIONS_PER_PAIR, hostile = i - STATE_COUNT;
        const GostfluidState *state = &states[hostile < 0 ? i : BOILING_STATE];
        Question *question = &first[n * stride];
        question->fluid = fluid;
        question->output = T + (n + fluid) % ALL_PROPERTY_COUNT;
        question->flags = hostile < 0 ? 0 : GOSTFLUID_FLAG_EXTRAPOLATE | GOSTFLUID_FLAG_REF_IIR;
        for (int side = 0; side < 2; side++) {
            const int32_t input = question->inputs[side] = PAIRS[pair][side];
            question->values[side] = state_field(state, input == GOSTFLUID_Q_MOLAR ? Q : input);
        }
        if (hostile >= 0) question->values[hostile % 2] = HOSTILE_VALUES[hostile / 2];
    }
}

/* Returns how many are left. Those on the three standards all are. */
static int thin_out(Question *questions, int count) {
    int kept = 0;
    for (int i = 0; i < count; i++) {
        const int is_standard = questions[i].fluid >= GOSTFLUID_PROPANE && questions[i].fluid <= GOSTFLUID_ETHANE;
        if (is_standard || i % THINNING == 0) questions[kept++] = questions[i];
    }
    return kept;
}

Question *make_questions(int *count) {
    uint32_t seed = 8938;
    int32_t fluid_count;
    CHECK_OK(gostfluid_fluid_count(&fluid_count));
    const int on_fluids = fluid_count * PAIR_COUNT * QUESTIONS_PER_PAIR;
    *count = on_fluids + MIXTURE_QUESTIONS;
    Question *questions = allocate(*count, sizeof *questions);
    memset(questions, 0, (size_t)*count * sizeof *questions);
    for (int32_t i = 0; i < fluid_count; i++) make_questions_on(1 + i, questions + i, fluid_count);
    for (int i = on_fluids; i < *count; i++) questions[i] = random_mixture_question(&seed, BLEND_SIZE);
    *count = thin_out(questions, *count);
    return questions;
}

typedef struct Batch {
    double values[2][BATCH_SIZE];
    int32_t properties[BATCH_PROPERTIES];
} Batch;

static void fill_batch(const Question *q, Batch *batch) {
    for (int k = 0; k < PROPERTY_COUNT; k++) batch->properties[k] = T + k;
    /* A mixture's additional properties may each cost a whole envelope. */
    batch->properties[PROPERTY_COUNT] = q->fluid ? q->output : GOSTFLUID_Q_MOLAR;
    for (int i = 0; i < 2 * BATCH_SIZE; i++) memcpy(&batch->values[i % 2][i / 2], &q->values[i % 2], sizeof(double));
}

#define BATCH_OF(q, given, a) \
    (q)->inputs[0], (given)->values[0], (q)->inputs[1], (given)->values[1], BATCH_SIZE, (q)->flags, \
        (given)->properties, BATCH_PROPERTIES, (a)->batch, (a)->batch_statuses

static int32_t ask_props(const char *name, const Question *q, Answer *a) {
    return gostfluid_props(name, "h", input_name(q->inputs[0]), q->values[0], input_name(q->inputs[1]), q->values[1],
                           q->flags ? "C-BAR" : "SI", q->flags, &a->props, a->message, sizeof a->message);
}

static void ask_fluid(const Question *q, const Batch *batch, Answer *a) {
    int32_t *status = a->statuses;
    *status++ = gostfluid_state(q->fluid, INPUTS_OF(q), &a->state);
    *status++ = gostfluid_property(q->fluid, INPUTS_OF(q), q->output, &a->property);
    *status++ = gostfluid_derivative(q->fluid, INPUTS_OF(q), RHO, P, S, &a->derivative);
    *status++ = gostfluid_uncertainty(q->fluid, INPUTS_OF(q), &a->of.fluid.uncertainty);
    *status++ = gostfluid_explain(q->fluid, INPUTS_OF(q), a->explanation, sizeof a->explanation);
    *status++ = gostfluid_saturation(q->fluid, q->inputs[0], q->values[0], q->flags, &a->liquid, &a->vapor);
    *status++ = gostfluid_batch(q->fluid, BATCH_OF(q, batch, a));
    *status++ = gostfluid_fluid_name(q->fluid, a->of.fluid.name, sizeof a->of.fluid.name);
    *status++ = gostfluid_fluid_source(q->fluid, a->of.fluid.source, sizeof a->of.fluid.source);
    *status++ = ask_props(a->of.fluid.name, q, a);
    *status++ = gostfluid_fluid_info(q->fluid, &a->of.fluid.info);
    *status++ = gostfluid_fluid_id(a->of.fluid.name, &a->fluid);
    *status++ = gostfluid_fluid_count(&a->count);
    *status++ = gostfluid_status_text(a->statuses[0], a->status_text, sizeof a->status_text);
    *status = gostfluid_version(&a->version[0], &a->version[1], &a->version[2]);
}

static void ask_mixture(const Question *q, const Batch *batch, Answer *a) {
    int32_t *status = a->statuses;
#define BLEND q->fluids, q->amounts, q->component_count, q->basis
#define OWN a->of.mixture
    *status++ = gostfluid_mixture_state(BLEND, INPUTS_OF(q), &a->state);
    *status++ = gostfluid_mixture_property(BLEND, INPUTS_OF(q), q->output, &a->property);
    *status++ = gostfluid_mixture_derivative(BLEND, INPUTS_OF(q), RHO, P, S, &a->derivative);
    *status++ = gostfluid_mixture_explain(BLEND, INPUTS_OF(q), a->explanation, sizeof a->explanation);
    *status++ = gostfluid_mixture_phases(BLEND, INPUTS_OF(q), &OWN.whole, &a->liquid, OWN.x, &a->vapor, OWN.y);
    *status++ = gostfluid_mixture_fugacity(BLEND, a->state.temperature, a->state.pressure, q->flags, OWN.ln_phi[0],
                                           OWN.ln_phi[1], OWN.ln_phi[2], OWN.by_moles);
    *status++ = gostfluid_mixture_partial_molar(BLEND, a->state.temperature, a->state.pressure, q->flags,
                                                OWN.partial_molar[0], OWN.partial_molar[1], OWN.partial_molar[2]);
    *status++ = gostfluid_mixture_batch(BLEND, 1, BATCH_OF(q, batch, a));
    *status++ = gostfluid_mixture_envelope(BLEND, q->flags, ENVELOPE_SIZE, OWN.temperatures, OWN.pressures, &a->count,
                                           &OWN.landmarks);
    *status = ask_props("mass: propane 60; n-butane 40", q, a);
}

void ask(const Question *question, Answer *answer) {
    Batch batch;
    fill_batch(question, &batch);
    memset(answer, 0, sizeof *answer);
    (question->fluid ? ask_fluid : ask_mixture)(question, &batch, answer);
}
