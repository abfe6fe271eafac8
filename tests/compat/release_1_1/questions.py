"""What the record of release 1.1 asks: what it added to 1.0. The numbers are those of its header."""

from collections.abc import Iterator
from typing import Any

from library import Library

from . import fluids, mixtures, names


def calls(library: Library) -> Iterator[list[Any]]:
    yield from fluids.calls(library)
    yield from names.calls()
    yield from mixtures.calls(library)


COMMANDS = """
fluids
isobutane T=300 p=2MPa
R600a T=20C Q=0 --units C-BAR --reference iir --uncertainty
methane p=1atm Q=50% --units GOST --reference nbp
ethane-2006 T=250 p=1MPa --json
propane T=300 Q=0 --json --units GOST
ethane T=250 Q=1
1-butene T=100F p=14.7psia
propane T=68F p=163.5psig --digits 6
пропилен Т=–40°C "p=1 013,25 kPa"
n-hexane p=1bar u=100kJ/kg
propane rho=500 Q=0
propane Dmolar=11000 T=300
"mass: propane 60; n-butane 40" T=20C p=5bar --units C-BAR
"mass: propane 60; n-butane 40" T=20C Q=0 --reference iir --uncertainty
"mass: propane 60; n-butane 40" T=20C p=2MPa --units GOST
"mass: propane 60; n-butane 40" T=20C p=5bar --json
"mass: propane 60; n-butane 40" T=20C p=1bar --json
"mass: propane 60; n-butane 40" T=20C p=5,5bar --phase liquid
"mass: propane 60; n-butane 40" T=650 p=1bar --extrapolate
"mol: C2=3,2%; C3=96,8%" p=1MPa Q_molar=0.25
"масс: пропан – 60, бутан – 40" p=1MPa h=700kJ/kg
"Propane[0.6]&1-Butene[0.4]" T=300 Q=1
"mol: methane 50; propane 50" T=320 Q=0.9
table isobutane T=-40:40:40C p=1MPa --columns rho,h[Btu/lb],Pr,nu
table propylene T=250:370:60 --saturation --columns p,hvap,sigma --format csv
table "mass: propane 60; n-butane 40" T=250:400:75 --saturation --columns p,rho,h
table "mass: propane 60; n-butane 40" p=1:9:2bar T=20C --columns rho,Q,Q_molar --format csv
table "mol: methane 50; propane 50" T=250 Q=0:1:0,25 --columns p,rho --format csv-ru
chart isobutane ph
chart propane pt
chart "mass: propane 60; n-butane 40" pt
chart "mass: propane 60; n-butane 40" ph
chart "mass: propane 60; n-butane 40" ts
chart "propane; n-butane" txy p=10bar
chart propane ph -o -
"mass: propane 60; n-butane 40" T=400 Q=0
"mass: propane 60; n-butane 40" T=100 p=1bar
"mass: propane 60; n-butane 30" T=300 p=1bar
"propane 60; n-butane 40" T=300 p=1bar
"vol: propane 60; n-butane 40" T=300 p=1bar
methane T=120 p=1bar --reference iir
butene T=300 p=1bar
""".strip().splitlines()
