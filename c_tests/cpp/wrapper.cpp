// gostfluid.hpp returns what the C functions return, and throws what they report.
#include "gostfluid.hpp"

#include <utility>

#include "check.h"

using namespace gostfluid;

namespace {

constexpr Input warm{Property::Temperature, 300.0}, too_cold{Property::Temperature, 27.0};
constexpr Input compressed{Property::Pressure, 2e6}, wet{Property::Quality, 0.4};

// Returns the exception's message.
template <class Call>
std::string failure(StatusCode expected, Call call) {
    try {
        call();
    } catch (const Error &error) {
        CHECK_INT(error.status(), expected);
        return error.what();
    }
    CHECK(!"an exception is thrown");
    return "";
}
#define FAILURE(status, expression) failure(StatusCode::status, [&] { return expression; })

void enumerators_name_their_fields() {
    const State s = state(Fluid::Propane, warm, compressed);
    const std::pair<Property, double> fields[] = {
        {Property::Temperature, s.temperature},
        {Property::Pressure, s.pressure},
        {Property::Density, s.density},
        {Property::Enthalpy, s.enthalpy},
        {Property::Entropy, s.entropy},
        {Property::InternalEnergy, s.internal_energy},
        {Property::Quality, s.quality},
        {Property::Cv, s.cv},
        {Property::Cp, s.cp},
        {Property::SpeedOfSound, s.speed_of_sound},
        {Property::Viscosity, s.viscosity},
        {Property::Conductivity, s.conductivity},
        {Property::CompressibilityFactor, s.compressibility_factor},
        {Property::IsentropicExponent, s.isentropic_exponent},
        {Property::JouleThomson, s.joule_thomson},
        {Property::FugacityCoefficient, s.fugacity_coefficient},
        {Property::DpDrhoT, s.dp_drho_t},
        {Property::DpDtRho, s.dp_dt_rho},
        {Property::DrhoDpH, s.drho_dp_h},
        {Property::DrhoDhP, s.drho_dh_p},
    };
    for (const auto &[wanted, value] : fields) CHECK_CLOSE(property(Fluid::Propane, warm, compressed, wanted), value, 1e-12);
}

void values() {
    const State s = state(Fluid::Propane, warm, compressed);
    CHECK_WITHIN(s.density, 492.62, 0.005);
    CHECK(phase_of(s) == Phase::Liquid && !has_note(s, Note::OnSaturation));
    CHECK_CLOSE(derivative(Fluid::Propane, warm, compressed, Property::Enthalpy, Property::Temperature, Property::Pressure),
                s.cp, 1e-10);
    CHECK_WITHIN(props("R290", "rho", "T", 26.85, "p", 20, "C-BAR"), 492.62, 0.005);

    const Uncertainty u = uncertainty(Fluid::Propane, warm, compressed);
    CHECK_CLOSE(u.density, 1e-4 * s.density, 1e-10);
    CHECK(kind_of(u) == UncertaintyKind::Expanded95 && !has_note(u, Note::Extrapolated));

    Flags flags = Flags::RefIir;
    flags |= Flags::NoTransport;
    const auto [liquid, vapor] = saturation(Fluid::Propane, {Property::Temperature, 273.15}, flags);
    CHECK_CLOSE(liquid.enthalpy, 200e3, 1e-10);
    CHECK_NAN(liquid.viscosity);
    CHECK(phase_of(vapor) == Phase::Gas && has_note(vapor, Note::OnSaturation));

    CHECK(fluid_id("R600") == Fluid::Butane);
    CHECK(kind_of(fluid_info(Fluid::Ethane)) == UncertaintyKind::RandomRms);
    CHECK_INT(version().major, 1);
    for (const Fluid fluid : fluids()) CHECK(fluid_id(fluid_name(fluid)) == fluid);
    CHECK(fluids().at(10) == Fluid::Cis2Butene);
    CHECK_CONTAINS(fluid_source(Fluid::Butane).c_str(), "8.952");
    CHECK_WITHIN(property(Fluid::Propane, warm, wet, Property::LatentHeat), 332449.4, 0.05);
}

void exceptions() {
    const std::string sentence = explain(Fluid::Propane, too_cold, compressed);
    CHECK_CONTAINS(sentence.c_str(), "86 K");
    CHECK(FAILURE(OutOfRange, state(Fluid::Propane, too_cold, compressed)) == sentence);
    CHECK(FAILURE(OutOfRange, uncertainty(Fluid::Propane, too_cold, compressed)) == sentence);
    CHECK(FAILURE(OutOfRange, props("propane", "rho", "T", 27, "p", 2e6)) == sentence);
    CHECK_CONTAINS(FAILURE(OutOfRange, saturation(Fluid::Propane, too_cold)).c_str(), "86 K");
    CHECK_CONTAINS(FAILURE(Undefined, property(Fluid::Propane, warm, wet, Property::Cp)).c_str(),
                   status_text(StatusCode::Undefined).c_str());
    CHECK_CONTAINS(FAILURE(UnknownFluid, fluid_id("propan3")).c_str(), "propane");
    FAILURE(UnknownFluid, fluid_info(Fluid{}));
}

Batch propane_batch(Property input, const std::vector<double> &temperatures, const std::vector<double> &values) {
    return batch(Fluid::Propane, Property::Temperature, temperatures, input, values, {Property::Temperature, Property::Density});
}

void batches() {
    const Batch out = propane_batch(Property::Pressure, {300, 27, 300}, {2e6, 2e6, 0.99e6});
    CHECK((out.statuses == std::vector{StatusCode::Ok, StatusCode::OutOfRange, StatusCode::Ok}));
    CHECK(out.at(0, 2) == 300);
    CHECK_WITHIN(out.at(1, 0), 492.62, 0.005);
    CHECK_NAN(out.at(1, 1));
    CHECK_CLOSE(out.at(1, 2), 21.41616144, 1e-8);
    CHECK(propane_batch(Property::Pressure, {}, {}).results.empty());
    FAILURE(InvalidArgument, propane_batch(Property::Pressure, {300, 310}, {2e6}));
    FAILURE(UnsupportedInputs, propane_batch(Property::Cp, {300}, {2e3}));
}

void mixtures() {
    const Mixture lpg(Basis::Mass, {{Fluid::Propane, 60}, {Fluid::Butane, 40}});
    const Input room{Property::Temperature, 293.15}, bubble{Property::Quality, 0.0};
    CHECK_WITHIN(state(lpg, room, bubble).density, 531.34426, 5e-6);
    CHECK_WITHIN(property(lpg, room, bubble, Property::Pressure), 610137.7, 0.05);
    CHECK_CLOSE(derivative(lpg, room, wet, Property::Enthalpy, Property::Entropy, Property::Pressure), 293.15, 1e-9);

    const Phases split = phases(lpg, room, wet);
    CHECK_CLOSE(0.6 * split.liquid.value().fractions.at(0) + 0.4 * split.vapor.value().fractions.at(0), 0.6, 1e-10);
    CHECK(phases(lpg, room, compressed).liquid && !phases(lpg, room, compressed).vapor);

    const Fugacity liquid = fugacity(lpg, 293.15, 2e6), above = fugacity(lpg, 293.15, 2e6 + 1, Flags::Liquid);
    CHECK_CLOSE(above.ln_phi.at(1) - liquid.ln_phi.at(1), liquid.by_pressure.at(1), 1e-5);
    CHECK_CLOSE(liquid.by_moles.at(1), liquid.by_moles.at(2), 1e-9);

    const PartialMolar partial = partial_molar(Mixture(Basis::Mole, {{Fluid::Propane, 60}, {Fluid::Butane, 40}}), 300, 2e6);
    CHECK_WITHIN(partial.enthalpies.at(0), 26197.20, 5e-3);
    CHECK_WITHIN(partial.entropies.at(1), 238.2490, 5e-5);
    CHECK_WITHIN(partial.volumes.at(1), 100.6222e-6, 5e-11);

    const Envelope line = envelope(Mixture(Basis::Mole, {{Fluid::Propane, 60}, {Fluid::Butane, 40}}), 50);
    CHECK_WITHIN(line.landmarks.critical_temperature, 397.025, 5e-4);
    CHECK(line.temperatures.size() <= 50 && line.pressures.back() > line.pressures.front());

    const auto bubble_pressures = [&](const std::vector<double> &amounts) {
        return batch(lpg, Property::Temperature, {293.15, 300}, Property::Quality, {0, 0}, {Property::Pressure}, {}, amounts);
    };
    CHECK_WITHIN(bubble_pressures({}).at(0, 0), 610137.7, 0.05);
    CHECK_CLOSE(bubble_pressures({60, 40, 1, 0}).at(0, 1), 0.9976825814e6, 1e-8);
    CHECK((bubble_pressures({-1, 2, 1, 0}).statuses == std::vector{StatusCode::InvalidArgument, StatusCode::Ok}));
    FAILURE(InvalidArgument, bubble_pressures({60, 40}));

    const Mixture negative(Basis::Mass, {{Fluid::Propane, 60}, {Fluid::Butane, -40}});
    CHECK_CONTAINS(FAILURE(InvalidArgument, state(negative, room, wet)).c_str(), "-40");
    CHECK_CONTAINS(FAILURE(InvalidArgument, fugacity(negative, 300, 1e5)).c_str(), "-40");
    CHECK_CONTAINS(FAILURE(InvalidArgument, partial_molar(negative, 300, 1e5)).c_str(), "-40");
    CHECK_CONTAINS(FAILURE(InvalidArgument, envelope(negative)).c_str(), "-40");
    FAILURE(InvalidArgument, envelope(lpg, -1));
    FAILURE(InvalidArgument, phases(Mixture(Basis::Mass, {}), room, wet));
}

}  // namespace

int main() {
    enumerators_name_their_fields();
    values();
    exceptions();
    batches();
    mixtures();
    return check_summary();
}
