sextant: 1
title: A camera
basis: assumed
sensors:
  - {name: camera, type: star-horizon, interval: 5 min, noise: 13 arcsec, camera-bias: 5 arcsec, lighting: ignored}
