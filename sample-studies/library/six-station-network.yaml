sextant: 1
title: Six-station network
description: The three DSN complexes, with three stations that listen for three-way Doppler.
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
    three-way-bias: {sigma: 0.3 mm/s, redrawn-on: new-pass}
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
      - {name: Santiago, latitude: -33.15111 deg, longitude: -70.66640 deg, height: 733 m, role: receive-only}
      - {name: Hartebeesthoek, latitude: -25.88700 deg, longitude: 27.71200 deg, height: 1545 m, role: receive-only}
      - {name: Usuda, latitude: 36.13240 deg, longitude: 138.36277 deg, height: 1533 m, role: receive-only}
