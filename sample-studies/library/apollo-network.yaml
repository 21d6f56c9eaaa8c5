sextant: 1
title: Apollo network
description: The three DSN complexes, with five sites of the Apollo era from NASA's Directory of Station Locations listening.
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
      - {name: Ascension, latitude: -7.95488 deg, longitude: -14.32710 deg, height: 561 m, role: receive-only}
      - {name: Bermuda, latitude: 32.35127 deg, longitude: -64.65789 deg, height: -11 m, role: receive-only}
      - {name: Guam, latitude: 13.31069 deg, longitude: 144.73682 deg, height: 149 m, role: receive-only}
      - {name: Kauai, latitude: 22.12627 deg, longitude: -159.66516 deg, height: 1157 m, role: receive-only}
      - {name: Merritt Island, latitude: 28.50812 deg, longitude: -80.69340 deg, height: -26 m, role: receive-only}
