sextant: 1
title: Range-rate radar
description: Shaft and trunnion angles, with the range rate.
sensors:
  - name: sensor
    type: rendezvous-radar
    mass: {value: 15 kg, basis: assumed, note: Typical of its kind}
    power: {value: 80 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Suddath, Kidd and Reinhold, error models
    interval: 3 min
    with: range-rate
    angle-noise: 2 mrad 3-sigma
    angle-noise-grows-from: 200 nmi
    shaft-bias: {sigma: 7 mrad 3-sigma, filter: {value: considered, basis: assumed}}
    trunnion-bias: {sigma: 7 mrad 3-sigma, filter: {value: considered, basis: assumed}}
    range-rate-noise: 1 ft/s 3-sigma
    range-rate-noise-grows-from: {value: 400 ft/s, note: Where 0.25% of the rate is 1 ft/s}
    range-rate-bias: 3 ft/s 3-sigma
