title: The three bond means at an interface
description: >
  The stiffness jumps from 1 to 4, where a local wave has r = -1/3. A bond across the interface
  takes a mean of the two, and each mean makes the interface act as a thin spring of its own. So
  all three reach the local limit at first order only, each with its own constant.

kernel: constant
k: 2
l: 1
medium: {stiffness: 1 + 3*step(x)}
incident: left
reference: none
sweep:
  medium.bond: [harmonic, geometric, arithmetic]
  delta: {from: 0.4, factor: 0.5, count: 8}

figures:
  - name: reflection
    title: The distance of r from its local value
    x: delta
    y: sqrt((r_re + 1/3)^2 + r_im^2)
    ylabel: '$|r + 1/3|$'
    guides: [{slope: 1}]
  - {name: field, title: The field at the interface for δ = 0.4, plot: solution, where: {delta: 0.4}}

expect:
  - {name: Each mean converges at first order, of: sqrt((r_re + 1/3)^2 + r_im^2), against: delta, order: 1, tolerance: 0.05, last: 3}
  - {name: The harmonic mean agrees with an independent solver, of: r_im, where: {delta: 0.4, medium.bond: harmonic}, equals: 0.020953674751260615, tolerance: 1e-8}
  - {name: The flux balances, of: absorptance, equals: 0, tolerance: 1e-8}
