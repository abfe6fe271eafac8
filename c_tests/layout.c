/* The structs have one layout under every packing: VBA packs to 4 bytes and 32-bit LabVIEW to 1.
 * CMake builds this file as it is, and again with PACKING set to 1 and to 4. */
#include <stdint.h>
#include <string.h>

#include "check.h"

#if !defined(PACKING)
#pragma pack(push, 8)
#elif PACKING == 1
#pragma pack(push, 1)
#else
#pragma pack(push, 4)
#endif
#include "gostfluid.h"
#pragma pack(pop)

/* Where such a host may put a struct: not on a multiple of 8. */
#ifdef PACKING
enum { MISALIGNMENT = PACKING };
#else
enum { MISALIGNMENT = 0 };
#endif

static double storage[64];

static void *place(void) {
    return (char *)memset(storage, 0, sizeof storage) + MISALIGNMENT;
}

static void sizes_and_offsets(void) {
    CHECK_INT(sizeof(GostfluidState), 168);
    CHECK_INT(offsetof(GostfluidState, drho_dh_p), 152);
    CHECK_INT(offsetof(GostfluidState, phase), 160);
    CHECK_INT(offsetof(GostfluidState, notes), 164);
    CHECK_INT(sizeof(GostfluidUncertainty), 80);
    CHECK_INT(offsetof(GostfluidUncertainty, kind), 72);
    CHECK_INT(offsetof(GostfluidUncertainty, notes), 76);
    CHECK_INT(sizeof(GostfluidInfo), 144);
    CHECK_INT(offsetof(GostfluidInfo, has_transport), 136);
    CHECK_INT(offsetof(GostfluidInfo, uncertainty_kind), 140);
    CHECK_INT(sizeof(GostfluidEnvelope), 64);
    CHECK_INT(offsetof(GostfluidEnvelope, dew_count), 56);
    CHECK_INT(offsetof(GostfluidEnvelope, is_closed), 60);
}

static void state_is_read_back(void) {
    GostfluidState *state = place();
    CHECK_OK(gostfluid_state(GOSTFLUID_PROPANE, GOSTFLUID_T, 300, GOSTFLUID_Q, 1, 0, state));
    CHECK_CLOSE(state->density, 21.62953202, 1e-8);
    CHECK_INT(state->phase, GOSTFLUID_PHASE_GAS);
    CHECK_INT(state->notes, GOSTFLUID_NOTE_ON_SATURATION);
}

static void uncertainty_is_read_back(void) {
    GostfluidUncertainty *uncertainty = place();
    CHECK_OK(gostfluid_uncertainty(GOSTFLUID_PROPANE, GOSTFLUID_T, 300, GOSTFLUID_P, 2e6, 0, uncertainty));
    CHECK_CLOSE(uncertainty->density, 1e-4 * 492.62, 1e-4);
    CHECK_INT(uncertainty->kind, GOSTFLUID_UNCERTAINTY_EXPANDED_95);
}

static void info_is_read_back(void) {
    GostfluidInfo *info = place();
    CHECK_OK(gostfluid_fluid_info(GOSTFLUID_ETHANE, info));
    CHECK(info->max_temperature == 500);
    CHECK_INT(info->has_transport, 0);
    CHECK_INT(info->uncertainty_kind, GOSTFLUID_UNCERTAINTY_RANDOM_RMS);
}

/* 32-bit VBA aligns an array of doubles to 4 bytes only. */
static void arrays_may_be_misaligned(void) {
    const int32_t property = GOSTFLUID_RHO;
    double values[] = {300, 2e6, 0};
    double *array = memcpy(place(), values, sizeof values);
    CHECK_OK(gostfluid_batch(GOSTFLUID_PROPANE, GOSTFLUID_T, array, GOSTFLUID_P, array + 1, 1, 0, &property, 1,
                             array + 2, NULL));
    memcpy(values, (void *)array, sizeof values);
    CHECK_WITHIN(values[2], 492.62, 0.005);
}

static void mixtures_may_be_misaligned(void) {
    const int32_t fluids[] = {GOSTFLUID_PROPANE, GOSTFLUID_BUTANE};
    const double amounts[] = {60, 40};
    double *array = memcpy(place(), amounts, sizeof amounts);
    GostfluidEnvelope *landmarks = (GostfluidEnvelope *)(array + 18);
    int32_t count;
    CHECK_OK(gostfluid_mixture_fugacity(fluids, array, 2, GOSTFLUID_BY_MOLE, 300, 2e6, 0, array + 2, array + 4, array + 6,
                                        array + 8));
    CHECK_OK(gostfluid_mixture_partial_molar(fluids, array, 2, GOSTFLUID_BY_MOLE, 300, 2e6, 0, array + 2, array + 4, array + 6));
    CHECK_OK(gostfluid_mixture_envelope(fluids, array, 2, GOSTFLUID_BY_MOLE, 0, 8, array + 2, array + 10, &count, landmarks));
    CHECK_WITHIN(landmarks->critical_temperature, 397.025, 5e-4);
    CHECK_INT(landmarks->is_closed, 1);
}

int main(void) {
    sizes_and_offsets();
    state_is_read_back();
    uncertainty_is_read_back();
    info_is_read_back();
    arrays_may_be_misaligned();
    mixtures_may_be_misaligned();
    return check_summary();
}
