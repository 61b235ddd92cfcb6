title: A hole tends to a free edge
description: >
  Where the stiffness is 0 there are no bonds, and the edge of the hole carries no force. As δ = 3h
  shrinks, the cross section tends to that of Mie's series for a free edge, at about first order, since
  the material within a horizon of the edge is softer.
dimensions: 2
kernel: constant
k: 6
delta: 3*h
l: 0.5
medium: {stiffness: step(x^2 + y^2 - 0.09)}
incident: {angle: 0}
let: {mie: 0.78745204}    # (4/k) Σ J'n(ka)²/|H'n(ka)|² over all n, for a = 0.3
sweep:
  discretization.h: [0.02, 0.01, 0.005]
output: {solutions: false}
figures:
  - {name: hole, title: The total field, plot: solution, where: {h: 0.005}}
  - {name: limit, title: The distance from Mie's cross section, x: delta, y: abs(scattering_cross_section/mie - 1),
     ylabel: relative distance, guides: [{slope: 1}]}
expect:
  - {name: The cross section tends to Mie's, of: abs(scattering_cross_section/mie - 1), order: {min: 0.7}}
  - {name: The finest is within 3%, of: scattering_cross_section, equals: mie, tolerance: 3%, last: 1}
  - {name: The optical theorem holds, of: scattering_cross_section/extinction_cross_section, equals: 1, tolerance: 1e-4}
