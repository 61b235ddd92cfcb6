title: Convergence to the local limit
description: >
  As δ falls, the field tends to that of -(E u′)′ - k²ρu = 0. The distance is of second order,
  even across a jump of the density, but of first order across a jump of the stiffness.

let: {order: 2}
kernel: gaussian
k: 3
l: 2
incident: left
reference: local
output: {solutions: false}
cases:
  - {let.order: 2, medium: {density: 1 + exp(-8*x^2), stiffness: 1 + exp(-8*(x - 0.3)^2)}}
  - {let.order: 2, medium: {density: 1 + step(x), stiffness: 1}}
  - {let.order: 1, medium: {density: 1, stiffness: 1 + step(x)}}
sweep:
  delta: {from: 0.1, factor: 1/4, count: 5}

figures:
  - {name: limit, title: The distance to the local field, x: delta, y: l2, series: [medium.density, medium.stiffness], guides: [{slope: 1}, {slope: 2}]}

expect:
  - {name: The order is 2 but for a jump of the stiffness, of: l2, against: delta, series: [medium.density], order: order, tolerance: 0.1, last: 2}
