sextant: 1
title: Range radar
description: Shaft and trunnion angles, with the range.
sensors:
  - name: sensor
    type: rendezvous-radar
    mass: {value: 15 kg, basis: assumed, note: Typical of its kind}
    power: {value: 80 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Suddath, Kidd and Reinhold, error models
    interval: 3 min
    with: range
    angle-noise: 2 mrad 3-sigma
    angle-noise-grows-from: 200 nmi
    shaft-bias: {sigma: 7 mrad 3-sigma, filter: {value: considered, basis: assumed}}
    trunnion-bias: {sigma: 7 mrad 3-sigma, filter: {value: considered, basis: assumed}}
    range-noise: 300 ft 3-sigma
    range-noise-grows-from: {value: 120000 ft, note: Where 0.25% of the range is 300 ft}
    range-bias: 1500 ft 3-sigma
