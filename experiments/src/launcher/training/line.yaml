# The build runs this folder to learn which classes a run loads. It should touch every usual path.
title: Training run
let: {n: 1}
kernel: exponential
k: 2*pi/5
delta: 0.1
l: 4
pml: {profile: linear, d: 4, decay: 1e-6}
cases:
  - discretization: {type: ac, h: 0.2/n}
    sweep: {let.n: {from: 1, factor: 2, count: 2}}
  - {kernel: sech, discretization: {type: ac, h: 0.02}}
  - {delta: 1, discretization: {type: ac, h: 0.01}}
  - {kernel: gaussian, discretization: {type: galerkin, tolerance: 1e-4}}
  - {discretization: fourier}
