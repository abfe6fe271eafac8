/* A set of calls that reaches every export, solver and error, for tests that compare answers bit for bit. */
#ifndef WORKLOAD_H
#define WORKLOAD_H

#include "fields.h"
#include "questions.h"

enum { BATCH_SIZE = 9, BATCH_PROPERTIES = PROPERTY_COUNT + 1, BLEND_SIZE = 15, ENVELOPE_SIZE = 16 };

typedef struct Answer {
    int32_t statuses[16], batch_statuses[BATCH_SIZE], version[3], fluid, count;
    GostfluidState state, liquid, vapor;
    double property, derivative, props, batch[BATCH_PROPERTIES * BATCH_SIZE];
    char explanation[512], message[512], status_text[128];
    union {
        struct {
            GostfluidUncertainty uncertainty;
            GostfluidInfo info;
            char name[64], source[256];
        } fluid;
        struct {
            GostfluidState whole;
            GostfluidEnvelope landmarks;
            double x[BLEND_SIZE], y[BLEND_SIZE], ln_phi[3][BLEND_SIZE], by_moles[BLEND_SIZE * BLEND_SIZE];
            double partial_molar[3][BLEND_SIZE], temperatures[ENVELOPE_SIZE], pressures[ENVELOPE_SIZE];
        } mixture;
    } of;
} Answer;

/* Questions on each of the library's fluids, neighbours being of different ones, and then on mixtures.
 * Calls the library. The caller frees the result. */
Question *make_questions(int *count);

/* Puts the question to every export that takes it. Does no floating-point arithmetic of its own. */
void ask(const Question *question, Answer *answer);

#endif
