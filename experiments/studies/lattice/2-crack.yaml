title: A pulse diffracts at a crack
description: >
  The crack cuts every bond that crosses it. It sends the pulse back, and only the waves from its two
  tips reach the shadow behind it. The errors are those of the automatic layer alone.
dimensions: 2
kernel: constant
delta: 3*h
l: 1
medium:
  cracks: [{from: [0, -0.4], to: [0, 0.4]}]
time:
  end: 1.5
  frames: 61
  displacement: exp(-120*((x + 0.4)^2 + y^2))
probes: [[-0.8, 0], [0.3, 0]]
discretization: {type: ac, h: 0.0125}
reference: unbounded
output: {solutions: false}
figures:
  - {name: crack, title: A pulse meets a crack, plot: solution, slice: {t: [0.4, 0.8, 1.2]}, width: 6.2in, height: 2in}
  - {name: film, title: The same in motion, plot: solution, animate: true}
  - {name: probes, title: Before the crack and in its shadow, plot: probes}
expect:
  - {name: The layer reflects less than 1e-5, of: l2, max: 1e-5}
  - {name: More than half of the energy has left by the end, of: energy, max: 0.5}
