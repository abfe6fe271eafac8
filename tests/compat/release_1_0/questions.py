"""What the record of release 1.0 asks. The numbers are those of release 1.0's header."""

from math import inf, nan

T, P, RHO, H, S, U, Q, CV, CP, W, VISCOSITY = range(101, 112)
NO_TRANSPORT, EXTRAPOLATE, LIQUID, VAPOR, IIR, ASHRAE, NBP = (1 << bit for bit in range(7))
PAIRS = [(P, T), (RHO, T), (T, Q), (P, Q), (P, H), (P, S), (RHO, U), (H, S)]
PAIRS += [(RHO, P), (RHO, H), (RHO, S), (T, S)]
FLUID_NAMES = """propane n-propane C3H8 R290 R-290 пропан butane n-butane nbutane nC4H10 n-C4H10 R600
    R-600 бутан н-бутан ethane C2H6 R170 R-170 этан PROPANE Пропан water C4H10 isobutane"""
OUTPUT_NAMES = """T temperature p pressure rho density D Dmass ρ h enthalpy Hmass s entropy Smass u
    internal_energy Umass Q quality x cv Cvmass O cp Cpmass C w speed_of_sound A viscosity mu V v μ
    conductivity lambda L λ Z compressibility_factor kappa isentropic_exponent
    isentropic_expansion_coefficient mu_JT joule_thomson phi fugacity_coefficient dp_drho_t dp_dt_rho
    drho_dp_h drho_dh_p GOSTFLUID_RHO Т Р Н Ср phase notes U(rho) U(h) U(p) U(T) nonsense"""
SCALED_OUTPUTS = "T p rho h s u cv cp w mu lambda mu_JT dp_drho_t dp_dt_rho drho_dp_h drho_dh_p U(h) U(mu)"


def through_pairs(library, fluid, state, flags, pairs=PAIRS):
    """The state again through each pair that identifies it. Inputs of ten digits keep the record short."""
    values = dict(zip(range(T, Q + 1), library.ask("state", fluid, *state, flags)[1:], strict=False))
    for pair in pairs:
        if pair != (P, T) if values[Q] >= 0 else Q not in pair:
            first, second = (float(f"{values[name]:.10g}") for name in pair)
            yield ["state", fluid, pair[0], first, pair[1], second, flags]


def fluid_calls(library, fluid):
    info = library.ask("fluid_info", fluid)[1:]
    tc, pc, rhoc = info[4:7]
    coldest, hottest, _, highest = info[10:14]
    liquid, gas, wet = (T, 250.0, P, 3e6), (T, 400.0, P, 2e5), (T, 260.0, Q, 0.3)
    cold, dense = (T, coldest + 15, P, 5e6), (T, hottest - 20, P, 40e6)
    near_critical = (T, round(1.01 * tc), RHO, round(rhoc, 0))
    saturated = [(T, 240.0, Q, 0.0), (T, 240.0, Q, 1.0)]
    yield ["fluid_info", fluid]
    for state in (liquid, gas, wet, cold, dense, near_critical, (T, round(0.99 * tc), Q, 0.6)):
        yield from through_pairs(library, fluid, state, 0)
        yield ["uncertainty", fluid, *state, 0]
        yield ["explain", fluid, *state, 0]
    for flags in (NO_TRANSPORT, IIR, ASHRAE, NBP):
        yield from through_pairs(library, fluid, wet if flags == NBP else liquid, flags, [(P, H), (T, S)])
        yield ["uncertainty", fluid, *gas, flags]
    for state in saturated:
        yield ["uncertainty", fluid, *state, 0]
        exact = library.ask("state", fluid, *state, 0)
        yield ["state", fluid, P, exact[2], H, exact[4], 0]
    ps = float(f"{exact[2]:.12g}")
    edges = [(T, t, P, p) for t in (coldest, hottest) for p in (1e-6, 1e5, highest)]
    edges += [(T, tc, RHO, round(1.1 * rhoc, 0)), (T, tc + 2, P, round(pc, -4)), (P, 1e5, T, 250.0)]
    edges += [(T, 240.0, P, round(ps * (1 + 1e-10), 6)), (T, tc + 2, Q, 0.5), (P, 2 * pc, Q, 0.0)]
    yield from (["state", fluid, *state, 0] for state in edges)
    for state in ((T, hottest + 50, P, 1e6), (T, 400.0, P, 1.2 * highest), (T, 1500.0, P, 1e6)):
        yield from (["state", fluid, *state, flags] for flags in (0, EXTRAPOLATE))
        yield ["uncertainty", fluid, *state, EXTRAPOLATE]
    for p in (round(0.9 * ps, 0), round(1.1 * ps, 0), 30e6):
        yield from (["state", fluid, T, 240.0, P, p, flags] for flags in (LIQUID, VAPOR))
    yield ["state", fluid, T, 240.0, RHO, round(1.1 * exact[3], 2), VAPOR]
    yield ["state", fluid, T, 450.0, P, 1e5, LIQUID]
    for at in ((T, coldest), (T, 273.15), (P, 101325.0), (T, tc + 2), (H, 5e5)):
        yield ["saturation", fluid, *at, 0]
    for state in (liquid, wet):
        yield from (["property", fluid, *state, 0, name] for name in range(T, 121))
        for names in ((H, T, P), (P, RHO, S), (U, S, RHO), (T, P, H), (RHO, H, U), (H, T, T), (CP, T, P)):
            yield ["derivative", fluid, *state, 0, *names]
    yield ["property", fluid, *liquid, NO_TRANSPORT, VISCOSITY]
    yield [
        "batch",
        fluid,
        P,
        [1e5, 2e6, 1e6, 3e7, 1e6],
        T,
        [300.0, 200.0, 20.0, 450.0, nan],
        0,
        [RHO, H, 112],
    ]
    yield ["batch", fluid, Q, [0.0, 0.4, 1.0], P, [2e5, 1e6, 2e6], IIR, [T, S, CP, W, VISCOSITY]]


def calls(library):
    yield ["version"]
    for fluid in (1, 2, 3):
        yield from fluid_calls(library, fluid)
    yield ["uncertainty", 3, T, 305.0, Q, 1.0, 0]
    good = (1, T, 300.0, P, 2e6, 0)
    wrong = [
        (0, 0),
        (0, -1),
        (0, 1000),
        (1, 0),
        (1, P),
        (1, CP),
        (3, H),
        (2, nan),
        (4, inf),
        (4, 0.0),
        (4, -1.0),
    ]
    for place, value in [*wrong, (5, 1 << 30), (5, LIQUID | VAPOR), (5, IIR | NBP)]:
        arguments = (*good[:place], value, *good[place + 1 :])
        yield from ([name, *arguments] for name in ("state", "explain"))
    yield from (["state", 1, T, 300.0, Q, quality, 0] for quality in (-0.1, 1.1))
    yield ["state", 1, P, 1e6, H, 5e5, LIQUID]
    yield ["state", 1, P, 1e6, U, 969243.4, 0]
    yield ["property", *good, 0]
    yield ["fluid_info", 0]
    yield ["batch", 0, P, [1e5], T, [300.0], 0, [RHO]]
    yield ["batch", 1, P, [], T, [], 0, [RHO]]
    for call in (["state", *good], ["uncertainty", *good], ["property", *good, H], ["fluid_info", 1]):
        yield [*call, {"null": True}]
    yield ["explain", *good, {"size": 8}]
    yield from (["status_text", status] for status in range(-1, 14))
    yield from (["fluid_id", name] for name in (*FLUID_NAMES.split(), " R290 ", ""))
    yield ["fluid_id", "н-бутан", {"encoding": "cp1251"}]
    for output in OUTPUT_NAMES.split():
        yield ["props", "propane", output, "T", 300.0, "Q", 0.0, "SI", 0]
    for units, t, p in (("GOST", 293.15, 1.5), ("C-MPA", 20.0, 1.5), ("C-BAR", 20.0, 15.0)):
        yield from (["props", "R600", output, "T", t, "p", p, units, 0] for output in SCALED_OUTPUTS.split())
        yield ["props", "R600", "T", "p", p, "h", 400.0, units, IIR]
        yield ["props", "R600", "rho", "T", t, "p", 0.0, units, 0]
    for units in (None, "", "СИ", "ГОСТ", "С-МПа", "С-бар", "furlongs"):
        yield ["props", "этан", "h", "T", 150.0, "p", 20.0, units, 0]
    yield ["props", "propane", "rho", "T", -187.15, "p", 1.0, "C-BAR", 0]
    yield ["props", "water", "rho", "T", 300.0, "p", 1e5, "SI", 0]
    yield ["props", None, "rho", "T", 300.0, "p", 1e5, "SI", 0]
    yield ["props", "propane", "rho", "T", 3.0, "p", 1e5, "SI", 0, {"size": 8}]


COMMANDS = """
propane T=300 p=2MPa
propane T=26,85C p=2MPa --units GOST --uncertainty
butane T=20C Q=0 --units C-BAR --uncertainty --reference iir
R290 p=101,325kPa Q=0.5 --units C-MPA --reference nbp --digits 8
ethane T=250 p=1MPa --uncertainty
ethane T=305 Q=1 --uncertainty
пропан Т=20°C Р=2МПа --reference ashrae
propane T=300 p=9bar --phase liquid
propane T=300 p=11atm --phase gas
propane T=800 p=10kgf/cm2 --extrapolate
propane rho=0.5g/cm3 u=550kJ/kg
propane h=900kJ/kg "s=5.6kJ/(kg K)"
propane T=20degC p=101,325Pa
propane T=300 p=2MPa --json --uncertainty
butane T=300 Q=0.25 --json --units GOST
ethane T=250 p=50kPa --json
table propane T=50:350:100 p=1 --units GOST --columns rho,h
table propane T=-40:40:40C p=1MPa p=2MPa --format csv
table butane p=1:21:10bar T=400 --format csv-ru --uncertainty --columns rho,Z,mu
table propane T=250:370:60 --saturation
table butane p=1:3:1bar --saturation --format csv --columns T,rho,h --reference iir --digits 4
table ethane T=250:370:60 p=1MPa --format csv --uncertainty --columns rho,h,s,cp
table ethane T=250 p=1MPa
table propane T=300 Q=0,1 --columns rho
table propane T=0:10:100C p=1MPa p=2 --columns rho
chart propane ph
chart ethane ts --units SI --reference nbp
verify
--version
--help
propane T=20C p=0bar
propane T=20C p=0Pa
propane T=27 p=1bar
propane T=400 Q=0
propane T=300 h=500kJ/kg
propane T=300
propane T=300 p=1mPa
propane T=warm p=1bar
propane T=100F p=14.7psia
propane T=300 p=1bar --no-such-option
water T=300 p=1bar
table propane T=300:400:0 p=1bar
verify --library no-such-file
""".strip().splitlines()
