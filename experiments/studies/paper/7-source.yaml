title: The printed source cannot tell a PML from a wall
description: >
  The preprint prints the source exp(-(2k/(5π))² x²), which is so wide that it radiates next to
  nothing: a hard wall (σ0 = 0) does as well as a layer. The source exp(-(4k/π)² x²), ten times
  narrower and used in all the other studies, does radiate, and the wall then fails.

kernel: exponential
k: 8*pi/5
delta: 1/(4*pi)
l: 10
source: exp(-(narrowing*2*k/(5*pi)*x)^2)
pml: {profile: linear, d: 10}
discretization: {type: ac, h: 0.005}
sweep:
  let.narrowing: [1, 10]
  pml.sigma0: [0, 1]

labels:
  reference: exact

figures:
  - {name: solutions, title: 'The printed source (narrowing 1) and the corrected one (10), with a wall and with a layer', plot: solution, parts: re, panels: [narrowing, sigma0]}
  - {name: errors, title: Pointwise errors, plot: error, panels: narrowing, series: sigma0}

expect:
  - {name: With the printed source a wall passes for a PML, of: l2, max: 1e-5, where: {narrowing: 1}}
  - {name: With the corrected source the wall fails, of: l2, min: 0.5, where: {narrowing: 10, sigma0: 0}}
  - {name: With the corrected source the layer works, of: l2, max: 5e-3, where: {narrowing: 10, sigma0: 1}}
