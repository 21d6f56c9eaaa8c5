sextant: 1
title: Optical tracker
description: The direction of the command module, against the inertial platform.
sensors:
  - name: sensor
    type: optical-tracker
    mass: {value: 5 kg, basis: assumed, note: Typical of its kind}
    power: {value: 15 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Suddath, Kidd and Reinhold, error models
    interval: 3 min
    noise: 0.15 mrad
    bias:
      sigma: 0.2 mrad
      process: random-walk
      growth: {value: 0.5 mrad, note: The gyros' drift in an hour}
      redrawn-on: burn
