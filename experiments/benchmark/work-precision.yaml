title: Error against time
description: >
  Assembly and solve of one problem by each method. Run it with --jobs 1, so that the cases do not
  compete. The first pass warms the JVM up and is not drawn; its source is half as strong, so that
  the second pass has cases of its own to compute.

let: {pass: 2}
kernel: exponential
k: 4*pi/5
delta: 1/(4*pi)
source: exp(-(4*k/pi*x)^2)*pass
pml: {profile: linear, d: 10, sigma0: 1.4}
output: {solutions: false}
cases:
  - {let.pass: 1, discretization: ac, sweep: &meshes {discretization.h: {from: 0.04, factor: 0.25, count: 5}}}
  - {let.pass: 1, discretization: galerkin, sweep: &tolerances {discretization.tolerance: {from: 1e-2, factor: 0.01, count: 6}}}
  - {let.pass: 2, discretization: ac, sweep: *meshes}
  - {let.pass: 2, discretization: galerkin, sweep: *tolerances}

figures:
  - {name: work-precision, x: seconds, y: l2, xscale: log, where: {pass: 2}, series: discretization.type}
tables: []
