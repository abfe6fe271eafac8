/* Seeded arbitrary arguments to the mixture functions: each gives a sound answer, or a refusal and blank outputs.
 * Every array has its exact size, so that valgrind sees any access past its end.
 *
 *     mixture_arguments [COUNT]
 */
#include <stdio.h>
#include <stdlib.h>

#include "check.h"
#include "fields.h"
#include "questions.h"

typedef struct Call {
    const Question *q;
    int32_t written; /* entries of an output: none where the count is one that no mixture has */
    int32_t *fluids, entries;
    double *amounts;
    GostfluidState state;
    int32_t status; /* of the state */
} Call;

#define BLEND(call) (call)->fluids, (call)->amounts, (call)->q->component_count, (call)->q->basis

static uint32_t seed = 8952;

static int32_t sound(int32_t status) {
    CHECK(status >= GOSTFLUID_OK && status < GOSTFLUID_ERROR_NO_CONVERGENCE);
    return status;
}

static double *doubles(int count) {
    double *array = allocate(count, sizeof *array);
    for (int i = 0; i < count; i++) array[i] = 7;
    return array;
}

static void check_all(const double *array, int count, int32_t status) {
    for (int i = 0; array && i < count; i++) CHECK(status == GOSTFLUID_OK ? isfinite(array[i]) : isnan(array[i]));
}

static void check_scalars(const Call *c) {
    const int32_t size = random_below(&seed, 300);
    const int32_t of = GOSTFLUID_T + random_below(&seed, 7), by = GOSTFLUID_T + random_below(&seed, 7);
    const int32_t constant = GOSTFLUID_T + random_below(&seed, 7);
    char *text = allocate(size, 1), promised[256];
    double value;

    CHECK(c->status == GOSTFLUID_OK ? c->state.density >= 0 && c->state.phase : isnan(c->state.density) && !c->state.phase);
    int32_t status = sound(gostfluid_mixture_property(BLEND(c), INPUTS_OF(c->q), c->q->output, &value));
    CHECK_INT(isnan(value) != 0, status != GOSTFLUID_OK);
    status = sound(gostfluid_mixture_derivative(BLEND(c), INPUTS_OF(c->q), of, by, constant, &value));
    CHECK_INT(isnan(value) != 0, status != GOSTFLUID_OK);
    status = gostfluid_mixture_explain(BLEND(c), INPUTS_OF(c->q), text, size);
    CHECK(status == GOSTFLUID_OK || status == GOSTFLUID_ERROR_BUFFER_TOO_SMALL);
    CHECK(size == 0 || memchr(text, '\0', (size_t)size));
    CHECK_OK(gostfluid_mixture_explain(BLEND(c), INPUTS_OF(c->q), promised, sizeof promised));
    free(text);
}

static void check_phases(const Call *c) {
    double *fractions[2] = {doubles(c->entries), doubles(c->entries)};
    GostfluidState whole, phases[2];
    CHECK_INT(gostfluid_mixture_phases(BLEND(c), INPUTS_OF(c->q), &whole, &phases[0], fractions[0], &phases[1], fractions[1]),
              c->status);
    CHECK_INT(phases[0].phase || phases[1].phase, c->status == GOSTFLUID_OK);
    for (int side = 0; side < 2; side++) {
        double sum = 0;
        for (int i = 0; i < c->entries; i++) sum += fractions[side][i];
        if (phases[side].phase) CHECK_WITHIN(sum, 1, 1e-12);
        if (!phases[side].phase) check_all(fractions[side], c->written, GOSTFLUID_ERROR_NO_SUCH_PHASE);
        free(fractions[side]);
    }
}

static void check_fugacity(const Call *c) {
    const int is_solved = c->status == GOSTFLUID_OK;
    const int sizes[4] = {c->entries, c->entries, c->entries, c->entries * c->entries};
    double *arrays[4];
    for (int k = 0; k < 4; k++) arrays[k] = k == 0 || random_below(&seed, 3) ? doubles(sizes[k]) : NULL;
    const int32_t status = sound(gostfluid_mixture_fugacity(BLEND(c), is_solved ? c->state.temperature : c->q->values[1],
                                                            is_solved ? c->state.pressure : c->q->values[0], c->q->flags,
                                                            arrays[0], arrays[1], arrays[2], arrays[3]));
    for (int k = 0; k < 4; k++) {
        check_all(arrays[k], c->written ? sizes[k] : 0, status);
        free(arrays[k]);
    }
}

static void check_partial_molar(const Call *c) {
    const int is_solved = c->status == GOSTFLUID_OK;
    double *arrays[3];
    for (int k = 0; k < 3; k++) arrays[k] = random_below(&seed, 3) ? doubles(c->entries) : NULL;
    const int32_t status = sound(gostfluid_mixture_partial_molar(BLEND(c), is_solved ? c->state.temperature : c->q->values[1],
                                                                 is_solved ? c->state.pressure : c->q->values[0],
                                                                 c->q->flags, arrays[0], arrays[1], arrays[2]));
    for (int k = 0; k < 3; k++) {
        check_all(arrays[k], c->written, status);
        free(arrays[k]);
    }
}

static void check_batch(const Call *c) {
    const int32_t property = GOSTFLUID_RHO, count = 1 + random_below(&seed, 9);
    const int32_t compositions = random_below(&seed, 2) ? count : 1;
    double *amounts = doubles(compositions * c->entries), *results = doubles(count);
    double *values[2] = {doubles(count), doubles(count)};
    int32_t *statuses = allocate(count, sizeof *statuses);
    for (int i = 0; i < compositions * c->entries; i++) amounts[i] = c->amounts[i % c->entries];
    for (int i = 0; i < 2 * count; i++) values[i % 2][i / 2] = c->q->values[i % 2];

    const int32_t status =
        sound(gostfluid_mixture_batch(c->fluids, amounts, c->q->component_count, c->q->basis, compositions, c->q->inputs[0],
                                      values[0], c->q->inputs[1], values[1], count, c->q->flags, &property, 1, results, statuses));
    CHECK_INT(status == GOSTFLUID_OK, c->status == GOSTFLUID_OK);
    check_all(results, count, status);
    for (int i = 0; i < count; i++) {
        CHECK_INT(statuses[i], status);
        if (status == GOSTFLUID_OK) CHECK_CLOSE(results[i], c->state.density, 1e-7);
    }
    free(amounts);
    free(results);
    free(values[0]);
    free(values[1]);
    free(statuses);
}

static void check_envelope(const Call *c) {
    const int32_t capacity = random_below(&seed, 40);
    double *temperatures = doubles(capacity), *pressures = doubles(capacity);
    int32_t count = -1;
    GostfluidEnvelope landmarks;
    const int32_t status =
        sound(gostfluid_mixture_envelope(BLEND(c), c->q->flags, capacity, temperatures, pressures, &count, &landmarks));
    if (CHECK(status == GOSTFLUID_OK ? count >= 0 && count <= capacity : count == 0)) {
        CHECK(capacity == 0 || (landmarks.dew_count >= 0 && landmarks.dew_count <= count));
        check_all(temperatures, count, status);
        check_all(pressures, count, status);
        check_all(pressures + count, capacity - count, GOSTFLUID_ERROR_UNDEFINED);
    }
    free(temperatures);
    free(pressures);
}

static void check_null_pointers(void) {
    const int32_t fluids[] = {GOSTFLUID_PROPANE, GOSTFLUID_BUTANE}, refused = GOSTFLUID_ERROR_NULL_POINTER;
    const double amounts[] = {1, 1};
    double line[8];
    int32_t count;
    GostfluidState state;
    GostfluidEnvelope landmarks;
#define LPG fluids, amounts, 2, GOSTFLUID_BY_MASS
#define WARM GOSTFLUID_T, 300, GOSTFLUID_P, 2e6, 0
    check_context("null pointers");
    CHECK_INT(gostfluid_mixture_state(NULL, amounts, 2, GOSTFLUID_BY_MASS, WARM, &state), refused);
    CHECK_INT(gostfluid_mixture_state(fluids, NULL, 2, GOSTFLUID_BY_MASS, WARM, &state), refused);
    CHECK_INT(gostfluid_mixture_state(LPG, WARM, NULL), refused);
    CHECK_INT(gostfluid_mixture_property(LPG, WARM, GOSTFLUID_RHO, NULL), refused);
    CHECK_INT(gostfluid_mixture_derivative(LPG, WARM, GOSTFLUID_H, GOSTFLUID_T, GOSTFLUID_P, NULL), refused);
    CHECK_INT(gostfluid_mixture_explain(LPG, WARM, NULL, 100), refused);
    CHECK_INT(gostfluid_mixture_phases(LPG, WARM, NULL, NULL, NULL, NULL, NULL), refused);
    CHECK_INT(gostfluid_mixture_fugacity(LPG, 300, 2e6, 0, NULL, NULL, NULL, NULL), refused);
    CHECK_INT(gostfluid_mixture_batch(LPG, 1, GOSTFLUID_T, NULL, GOSTFLUID_P, NULL, 1, 0, NULL, 1, line, NULL), refused);
    CHECK_INT(gostfluid_mixture_envelope(LPG, 0, COUNT(line), line, NULL, &count, &landmarks), refused);
}

int main(int argc, char **argv) {
    const int count = argc > 1 ? atoi(argv[1]) : 1000 / THINNING;
    int solved = 0;
    for (int n = 0; n < count; n++) {
        const Question q = random_mixture_question(&seed, MAX_ENTRIES);
        char label[32];
        Call c;
        c.q = &q;
        c.entries = q.component_count > 0 ? q.component_count : 0;
        c.written = c.entries <= 64 ? c.entries : 0;
        c.fluids = memcpy(allocate(c.entries, sizeof *q.fluids), q.fluids, (size_t)c.entries * sizeof *q.fluids);
        c.amounts = memcpy(doubles(c.entries), q.amounts, (size_t)c.entries * sizeof *q.amounts);
        snprintf(label, sizeof label, "question %d", n);
        question_context(label, &q);
        c.status = sound(gostfluid_mixture_state(BLEND(&c), INPUTS_OF(&q), &c.state));
        solved += c.status == GOSTFLUID_OK;
        check_scalars(&c);
        check_phases(&c);
        check_fugacity(&c);
        check_partial_molar(&c);
        check_batch(&c);
        if (n % 4 == 0) check_envelope(&c);
        free(c.fluids);
        free(c.amounts);
    }
    check_null_pointers();
    printf("%d of %d questions have a state\n", solved, count);
    CHECK(solved > count / 4 && solved < count * 3 / 4);
    return check_summary();
}
