sextant: 1
title: Deep Space Network
description: Two-way range and Doppler from one complex at a time.
sensors:
  - name: ground
    type: ground-network
    mass: {value: 4 kg, basis: assumed, note: Typical of its kind}
    power: {value: 35 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Ely, Heyne and Riedel, Tables 1 and 7
    interval: 60 s
    mask: 10 deg
    handover: 10 min
    range-noise: 1.95 m
    doppler-noise: 0.674 mm/s
    range-bias: {sigma: 1.95 m, redrawn-on: new-pass}
    station-position: {sigma: 10 cm, filter: considered}
    troposphere: {sigma: 1.414 cm, process: gauss-markov, time-constant: 6 h}
    ionosphere: {sigma: 55 cm, process: gauss-markov, time-constant: 6 h}
    pole: {sigma: 5 cm, process: gauss-markov, time-constant: 48 h}
    rotation: {sigma: 10 cm, process: gauss-markov, time-constant: 48 h}
    ephemeris: {sigma: 1 m, basis: assumed, note: The study uses DE421's covariance but gives no values}
    stations:
      - {name: Goldstone, latitude: 35.33989 deg, longitude: -116.87479 deg, height: 952 m}
      - {name: Madrid, latitude: 40.42562 deg, longitude: -4.25410 deg, height: 837 m}
      - {name: Canberra, latitude: -35.39848 deg, longitude: 148.98196 deg, height: 692 m}
