/* Each fluid that the library counts has a name, a source and states, and says whether it is standard data. */
#include <string.h>

#include "check.h"
#include "tables.h"

static int has_control_table(int32_t fluid) {
    for (int i = 0; i < CONTROL_TABLE_COUNT; i++) {
        if (CONTROL_TABLES[i].fluid == fluid) return 1;
    }
    return 0;
}

static void check_fluid(int32_t fluid) {
    char name[64], source[256];
    int32_t found;
    GostfluidInfo info;
    GostfluidState liquid, vapor;
    double latent_heat, phase;

    check_context("fluid %d", (int)fluid);
    CHECK_OK(gostfluid_fluid_name(fluid, name, sizeof name));
    CHECK_OK(gostfluid_fluid_id(name, &found));
    CHECK_INT(found, fluid);
    CHECK_OK(gostfluid_fluid_source(fluid, source, sizeof source));
    CHECK_OK(gostfluid_fluid_info(fluid, &info));
    CHECK_INT(strncmp(source, "GOST R", 6) == 0 || strncmp(source, "GSSSD", 5) == 0, has_control_table(fluid));
    CHECK_INT(info.uncertainty_kind != GOSTFLUID_UNCERTAINTY_NONE, has_control_table(fluid));

    const double temperature = fmax(0.8 * info.critical_temperature, info.min_temperature);
    CHECK_OK(gostfluid_saturation(fluid, GOSTFLUID_T, temperature, 0, &liquid, &vapor));
    CHECK_CLOSE(vapor.enthalpy - liquid.enthalpy, temperature * (vapor.entropy - liquid.entropy), 1e-9);
    CHECK_OK(gostfluid_property(fluid, GOSTFLUID_T, temperature, GOSTFLUID_Q, 0.3, 0, GOSTFLUID_LATENT_HEAT, &latent_heat));
    CHECK_CLOSE(latent_heat, vapor.enthalpy - liquid.enthalpy, 1e-10);
    CHECK_OK(gostfluid_property(fluid, GOSTFLUID_T, temperature, GOSTFLUID_Q, 0.3, 0, GOSTFLUID_PHASE, &phase));
    CHECK_INT(phase, GOSTFLUID_PHASE_TWO_PHASE);
    CHECK_INT(!isnan(liquid.viscosity), fluid != GOSTFLUID_ETHANE);
}

static void check_no_such_fluid(int32_t fluid) {
    char text[64] = "stale";
    check_context("fluid %d", (int)fluid);
    CHECK_INT(gostfluid_fluid_name(fluid, text, sizeof text), GOSTFLUID_ERROR_UNKNOWN_FLUID);
    CHECK(strcmp(text, "stale") != 0);
    CHECK_INT(gostfluid_fluid_source(fluid, text, sizeof text), GOSTFLUID_ERROR_UNKNOWN_FLUID);
}

int main(void) {
    int32_t count;
    CHECK_OK(gostfluid_fluid_count(&count));
    CHECK(count >= GOSTFLUID_DIMETHYL_ETHER);
    CHECK_INT(gostfluid_fluid_count(NULL), GOSTFLUID_ERROR_NULL_POINTER);
    for (int32_t fluid = 1; fluid <= count; fluid++) check_fluid(fluid);
    check_no_such_fluid(0);
    check_no_such_fluid(count + 1);
    return check_summary();
}
