sextant: 1
title: Star-landmark
description: Angles between two stars and the named crater nearest the nadir, with the errors of Crouse's thesis.
sensors:
  - name: camera
    type: star-landmark
    mass: {value: 3 kg, basis: assumed, note: Typical of its kind}
    power: {value: 8 W, basis: assumed, note: Typical of its kind}
    basis: published
    note: Crouse, Table 3.3
    interval: {value: 100 s, note: "Crouse, section 5.3"}
    stars: {value: 2, note: "Crouse, section 5.2"}
    noise: 3.35 arcsec
    camera-bias: 5 arcsec
    misalignment: 0.1 deg
    direction-bias: 0.1 deg
    landmark-bias: {sigma: 20 m, redrawn-on: new-landmark}
    camera-axes: {value: inertial, note: "Crouse, equation 3.21"}
    lighting: {value: ignored, note: "Crouse applies no lighting limit in Figures 5.1 and 5.8"}
