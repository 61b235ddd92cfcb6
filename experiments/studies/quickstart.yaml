title: Convergence of the AC scheme with a nonlocal PML
description: >
  A source radiates through a nonlocal medium, and a perfectly matched layer absorbs the wave.
  Against the exact solution on the whole line, the error falls as h² in L² and as h in H¹.

kernel: exponential
k: 2*pi/5
delta: 1/(2*pi)
l: 10
source: exp(-(4*k/pi*x)^2)
pml: {profile: linear, d: 10, decay: 1e-10}
discretization: {type: ac}

sweep:
  discretization.h: {from: 0.1, factor: 0.5, count: 4}
