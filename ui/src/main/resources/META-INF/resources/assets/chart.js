// <sextant-chart> draws a Plot, Bars or Tornado description with ECharts.
// Users' text reaches the page only through textContent or the canvas, and reaches ECharts only from formatter
// functions, never as a template.
(() => {
  const FONT_SIZE = 12;
  const LIMIT_ROOM = 88;
  const LANE_HEIGHT = 18;
  const numbers = new Intl.NumberFormat('en-GB', {maximumSignificantDigits: 4});
  const ticks = new Intl.NumberFormat('en-GB', {maximumSignificantDigits: 7});

  function format(value, style = numbers) {
    const size = Math.abs(value);
    const extreme = size !== 0 && (size < 1e-4 || size >= 1e7);
    return (extreme ? Number(value.toPrecision(4)).toExponential() : style.format(value)).replace(/^-/, '−');
  }

  const withUnit = (value, axis) => `${format(value)} ${axis.unit.replace(/, (.*)/, ' ($1)')}`.trim();
  const titleOf = axis => (axis.unit ? `${axis.name} (${axis.unit})` : axis.name);
  const extent = values => values.reduce(([low, high], v) => [Math.min(low, v), Math.max(high, v)], [Infinity, -Infinity]);

  /** Thin lines in the palette's darker colours would sink into a dark page, so there each colour is lifted. */
  function parse(json) {
    const dark = document.documentElement.matches('[theme~=dark]');
    const lift = colour => `rgb(${echarts.color.parse(colour).slice(0, 3).map(part => Math.round(part + 0.22 * (255 - part)))})`;
    return JSON.parse(json, (key, value) => (dark && key === 'colour' ? lift(value) : value));
  }

  function element(tag, className, ...children) {
    const made = Object.assign(document.createElement(tag), {className});
    made.append(...children);
    return made;
  }

  function swatch(colour, style = '') {
    const made = element('span', `swatch ${style}`);
    made.style.color = colour;
    return made;
  }

  /** Each line is [colour or null, label, value]. */
  function tooltip(heading, lines) {
    return element('div', 'chart-tooltip', element('strong', '', heading), ...lines.map(([colour, label, value]) =>
      element('div', '', colour ? swatch(colour) : '', element('span', 'grow', label), element('b', '', value))));
  }

  /** Ends at 1, 2 or 5 times a power of ten, so that no decade stands empty. */
  function logBounds(values) {
    const [low, high] = extent(values.filter(value => value > 0));
    if (!Number.isFinite(low)) return {};
    const steps = value => [1, 2, 5, 10].map(step => Number(`${step}e${Math.floor(Math.log10(value))}`));
    return {min: steps(low).findLast(step => step <= low), max: steps(high).find(step => step >= high && step > low)};
  }

  function valueAxis(axis, values, look, upright) {
    return {
      type: axis.logarithmic ? 'log' : 'value',
      ...(axis.logarithmic ? logBounds(values) : {}),
      name: titleOf(axis),
      nameLocation: upright ? 'end' : 'middle',
      nameGap: upright ? 14 : 30,
      nameTextStyle: {color: look.soft, fontSize: FONT_SIZE + 1, ...(upright ? {align: 'left', padding: [0, 0, 0, -56]} : {})},
      axisLine: {show: !upright, onZero: false, lineStyle: {color: look.strong}},
      axisTick: {show: false},
      axisLabel: {color: look.soft, hideOverlap: true, formatter: value => format(value, axis.logarithmic ? numbers : ticks)},
      splitLine: {lineStyle: {color: look.line}},
      minorTick: {splitNumber: 9},
      minorSplitLine: {show: axis.logarithmic, lineStyle: {color: look.line, opacity: 0.4}},
    };
  }

  function categoryAxis(names, look, upright, room) {
    const width = upright ? room * 0.36 : (room - 90) / names.length;
    const longest = Math.max(...names.map(name => name.length));
    const slanted = !upright && width < 7 * Math.min(9, longest);
    const twoLinesSuffice = names.length <= 12 && longest * 7 < 1.7 * width;
    return {
      type: 'category',
      data: names.map((name, index) => index),
      inverse: upright,
      axisLine: {onZero: false, lineStyle: {color: look.strong}},
      axisTick: {show: false},
      axisLabel: {
        color: look.ink,
        interval: width < 14 ? 'auto' : 0,
        lineHeight: FONT_SIZE + 2,
        rotate: slanted ? 45 : 0,
        width: slanted ? 110 : width - 6,
        overflow: slanted || (upright && !twoLinesSuffice) ? 'truncate' : 'break',
        formatter: index => names[index],
      },
    };
  }

  const label = (text, look, more) => ({
    show: text !== '', color: look.ink, fontSize: FONT_SIZE, lineHeight: FONT_SIZE + 2, textBorderColor: look.surface, textBorderWidth: 3, formatter: () => text, ...more,
  });

  const limitLines = (chart, axisKey, look) => chart.limits.map(limit => ({
    [axisKey]: limit.value,
    lineStyle: {color: chart.palette.limit, type: 'dashed', width: 1.5},
    label: label(axisKey === 'yAxis' ? limit.label.replace(/^Limit /, 'Limit\n') : limit.label, look, {color: look.bad, ...(axisKey === 'yAxis' ? {position: 'end', width: LIMIT_ROOM - 10, overflow: 'break'} : {position: 'start'})}),
  }));

  const lines = data => ({silent: true, symbol: 'none', animation: false, precision: 20, data});

  /** A linear axis does not widen for a line, but does for a point that nobody sees. */
  const roomFor = points => ({type: 'scatter', silent: true, symbolSize: 0, tooltip: {show: false}, data: points});

  /** Widens one axis until a unit is as long on both. */
  function toScale(plot, xs, ys, width, height) {
    const spans = [
      extent([...xs, ...plot.discs.flatMap(disc => [disc.x - disc.radius, disc.x + disc.radius])]),
      extent([...ys, ...plot.discs.flatMap(disc => [disc.y - disc.radius, disc.y + disc.radius])]),
    ];
    const perPixel = 1.2 * Math.max((spans[0][1] - spans[0][0]) / width, (spans[1][1] - spans[1][0]) / height) || 1;
    return [width, height].map((pixels, index) => {
      const middle = (spans[index][0] + spans[index][1]) / 2;
      return {min: middle - (perPixel * pixels) / 2, max: middle + (perPixel * pixels) / 2, splitNumber: Math.round(pixels / 100)};
    });
  }

  function curve(series) {
    const dots = series.style === 'DOTS';
    return {
      type: dots ? 'scatter' : 'line',
      color: series.colour,
      data: series.x.map((x, index) => ({value: [x, series.y[index]], key: series.cases[index]})),
      symbol: 'circle',
      showSymbol: series.style.endsWith('MARKERS'),
      symbolSize: !dots || series.x.length <= 100 ? 8 : series.x.length <= 400 && series.cases.length > 0 ? 6 : 3,
      lineStyle: {width: series.style.endsWith('MARKERS') ? 2.25 : 1.5, type: series.style.startsWith('DASHED') ? 'dashed' : 'solid'},
      emphasis: {lineStyle: {width: 2.25}},
    };
  }

  /** By that many lines. ECharts ignores the offset of a label that it keeps from overlapping. */
  const raised = lift => (lift ? {verticalAlign: lift > 0 ? 'bottom' : 'top', padding: [FONT_SIZE * (Math.abs(lift) - 0.5), 0]} : {});

  /** Where a marked point's label stands. Among several curves, that is in a corner that none of them runs through. */
  function placing({equalScale, points, series}, index) {
    const point = points[index];
    if (equalScale) return {position: point.placing.side.toLowerCase(), ...raised(point.placing.lift)};
    const bold = {fontWeight: 600, fontSize: FONT_SIZE + 1};
    if (points.length === 1) return {...bold, position: 'top', distance: 22};
    if (series.length === 1 || series.some(each => each.style !== 'LINE')) return {...bold, position: index % 2 ? 'bottom' : 'top', distance: 10};
    const rank = points.filter(other => other.x < point.x).length;
    const left = rank < points.length / 2;
    const above = left === series[0].y.at(-1) > series[0].y[0];
    const tier = left ? rank : points.length - 1 - rank;
    return {...bold, position: left ? 'left' : 'right', distance: 0, ...raised((above ? 1 : -1) * (tier + 1))};
  }

  /** A height above all the curves, so that the names of events hang clear of them. */
  function headroom(plot, ys) {
    const [low, high] = extent(ys.filter(y => y > 0));
    if (plot.events.length === 0 || !Number.isFinite(high)) return [];
    return [plot.y.logarithmic ? high * (high / low) ** 0.2 : 1.2 * high];
  }

  function plotOption(plot, look, width, height) {
    const grid = {left: plot.equalScale ? 72 : 64, right: plot.limits.length ? LIMIT_ROOM : plot.equalScale ? 48 : 28, top: 34, bottom: 48};
    const xs = [...plot.series.flatMap(series => series.x), ...plot.points.map(point => point.x)];
    const ys = [...plot.series.flatMap(series => series.y), ...plot.points.map(point => point.y), ...plot.limits.map(limit => limit.value)];
    const xAxis = {...valueAxis(plot.x, xs, look, false), scale: true};
    const reached = [...plot.limits.map(limit => limit.value), ...headroom(plot, ys)];
    const yAxis = valueAxis(plot.y, [...ys, ...reached], look, true);
    if (plot.equalScale) {
      const bounds = toScale(plot, xs, ys, width - grid.left - grid.right, height - grid.top - grid.bottom);
      [xAxis, yAxis].forEach((axis, index) => {
        Object.assign(axis, bounds[index]);
        Object.assign(axis.axisLabel, {showMinLabel: false, showMaxLabel: false});
      });
    } else if (!plot.x.logarithmic && plot.series.every(series => series.cases.length === 0)) {
      Object.assign(xAxis, {min: 'dataMin', max: 'dataMax'});
      Object.assign(xAxis.axisLabel, {showMinLabel: extent(xs)[0] === 0, showMaxLabel: false});
    }

    const context = {
      ...roomFor(reached.map(y => [xs[0], y])),
      markLine: lines([...limitLines(plot, 'yAxis', look), ...plot.events.map(event => ({
        xAxis: event.x,
        lineStyle: {color: plot.palette.neutral, type: 'dotted', width: 1},
        label: label(event.label, look, {color: look.soft, fontSize: FONT_SIZE - 1, position: 'insideEndBottom'}),
      }))]),
      markArea: {silent: true, itemStyle: {color: plot.palette.neutral, opacity: 0.16}, data: plot.bands.map(band => [{xAxis: band.from}, {xAxis: band.to}])},
    };
    const points = {
      type: 'scatter',
      z: 5,
      labelLayout: {hideOverlap: true},
      symbol: plot.equalScale ? 'circle' : 'diamond',
      symbolSize: plot.equalScale ? 6 : 15,
      itemStyle: {color: look.ink, borderColor: look.surface, borderWidth: plot.equalScale ? 0 : 2, opacity: 1},
      data: plot.points.map((point, index) => ({
        value: [point.x, point.y],
        label: label(point.label, look, placing(plot, index)),
      })),
    };
    const discs = {
      type: 'custom',
      z: 1,
      clip: true,
      silent: true,
      data: plot.discs.map(disc => [disc.x, disc.y]),
      renderItem(item, api) {
        const disc = plot.discs[item.dataIndex];
        const [cx, cy] = api.coord([disc.x, disc.y]);
        const r = Math.max(7, api.size([disc.radius, 0])[0]);
        return {type: 'circle', shape: {cx, cy, r}, style: {fill: disc.colour, opacity: r > 24 ? 0.45 : 0.8}};
      },
    };

    function describe(items) {
      const [{seriesIndex, dataIndex, value: [x, y], data}] = items;
      const curves = items.filter(item => item.seriesIndex < plot.series.length);
      const marked = seriesIndex === plot.series.length;
      if (curves.length === 0 && !marked) return '';
      if (byItem || marked) {
        return tooltip(marked ? plot.points[dataIndex].label : (data.key ?? plot.series[seriesIndex].name),
          [[null, plot.x.name, withUnit(x, plot.x)], [null, plot.y.name, withUnit(y, plot.y)]]);
      }
      return tooltip(`${plot.x.name}: ${withUnit(x, plot.x)}`,
        curves.map(item => [item.color, plot.series[item.seriesIndex].name, withUnit(item.value[1], plot.y)]));
    }

    const byItem = plot.equalScale || plot.series.some(series => series.style === 'DOTS');
    const zoom = axisKey => ({type: 'inside', [axisKey]: 0, filterMode: 'none', preventDefaultMouseMove: false});
    return {
      grid,
      xAxis,
      yAxis,
      dataZoom: plot.equalScale ? [zoom('xAxisIndex'), zoom('yAxisIndex')] : plot.x.logarithmic ? [] : [zoom('xAxisIndex')],
      tooltip: {trigger: byItem ? 'item' : 'axis', formatter: items => describe([items].flat())},
      series: [...plot.series.map(curve), points, context, discs],
    };
  }

  /** Adds a strip for each sensor beneath a time history, filled where it measured. */
  function withLanes(plot, look, width, height) {
    const option = plotOption(plot, look, width, height);
    if (plot.lanes.length === 0) return option;
    const room = LANE_HEIGHT * plot.lanes.length;
    const stretches = plot.lanes.flatMap((lane, row) => lane.stretches.map(stretch => ({...stretch, row})));
    const [min, max] = extent(plot.series.flatMap(series => series.x));
    const left = Math.min(140, Math.max(option.grid.left, 12 + 6.5 * Math.max(...plot.lanes.map(lane => lane.name.length))));
    const names = categoryAxis(plot.lanes.map(lane => lane.name), look, true, width);
    const time = {...option.xAxis, min, max};
    option.dataZoom.forEach(zoom => Object.assign(zoom, {xAxisIndex: [0, 1]}));
    option.series.push({
      type: 'custom',
      xAxisIndex: 1,
      yAxisIndex: 1,
      clip: true,
      encode: {x: [0, 1], y: 2},
      data: stretches.map(({from, to, row}) => [from, to, row]),
      tooltip: {trigger: 'item', formatter({dataIndex}) {
        const {from, to, row, obstacle} = stretches[dataIndex];
        return tooltip(plot.lanes[row].name, [[null, obstacle ? `Not measuring: ${obstacle}` : 'Measuring', `${format(from)} to ${withUnit(to, plot.x)}`]]);
      }},
      renderItem(item, api) {
        const {from, to, row, obstacle} = stretches[item.dataIndex];
        const [[x, y], [end]] = [api.coord([from, row]), api.coord([to, row])];
        return {type: 'rect', z2: obstacle ? 0 : 1, shape: {x, y: y - 6, width: Math.max(1, end - x), height: 12}, style: {fill: obstacle ? look.line : look.soft}};
      },
    });
    return {
      ...option,
      grid: [{...option.grid, left, bottom: option.grid.bottom + room + 6}, {left, right: option.grid.right, bottom: option.grid.bottom, height: room}],
      xAxis: [{...time, name: '', axisLabel: {show: false}}, {...time, gridIndex: 1, splitLine: {show: false}, axisLine: {show: false}}],
      yAxis: [option.yAxis, {...names, gridIndex: 1, axisLine: {show: false}, axisLabel: {...names.axisLabel, color: look.soft, width: left - 10, overflow: 'truncate'}}],
    };
  }

  function barsOption(bars, look, width) {
    const values = [...bars.series.flatMap(series => series.bars.map(bar => bar.value)).filter(value => value != null), ...bars.limits.map(limit => limit.value)];
    // The shortest bar on a logarithmic axis needs some length.
    const amounts = valueAxis(bars.axis, [...values, ...values.map(value => value / 2)], look, !bars.horizontal);
    const names = categoryAxis(bars.categories, look, bars.horizontal, width);
    const roomy = bars.horizontal || width / values.length > 52;
    return {
      grid: bars.horizontal
        ? {left: 8, right: 92, top: bars.limits.length ? 24 : 8, bottom: 28, containLabel: true}
        : {left: 64, right: bars.limits.length ? LIMIT_ROOM : 28, top: 34, bottom: names.axisLabel.rotate ? 84 : 48},
      xAxis: bars.horizontal ? amounts : names,
      yAxis: bars.horizontal ? names : amounts,
      tooltip: {trigger: 'item', formatter: item => tooltip(bars.categories[item.dataIndex],
        [[item.color, bars.series[item.seriesIndex].name, withUnit(item.value, bars.axis)]])},
      series: [...bars.series.map(series => ({
        type: 'bar',
        barMaxWidth: bars.horizontal ? 22 : 64,
        barGap: '12%',
        label: {show: roomy, position: bars.horizontal ? 'right' : 'top', color: look.soft, formatter: item => format(item.value)},
        data: series.bars.map(bar => ({
          value: bar.value ?? '-',
          key: bar.key,
          itemStyle: bar.fails ? {color: echarts.color.modifyAlpha(bar.colour, 0.35), borderColor: look.bad, borderWidth: 2} : {color: bar.colour},
          label: bar.fails ? {color: look.bad, fontWeight: 600, formatter: item => `${format(item.value)} fails`} : {},
        })),
      })), {
        ...roomFor(bars.limits.map(limit => (bars.horizontal ? [limit.value, 0] : [0, limit.value]))),
        markLine: lines(limitLines(bars, bars.horizontal ? 'xAxis' : 'yAxis', look)),
      }],
    };
  }

  function tornadoOption(tornado, look, width) {
    const results = [tornado.baseline, ...tornado.swings.flatMap(swing => [swing.low.result, swing.high.result]).filter(result => result != null)];
    const names = tornado.swings.map(swing => swing.label + (swing.changesWinner ? ' *' : ''));
    const side = (end, offset) => ({
      type: 'custom',
      encode: {x: 0, y: 1},
      data: tornado.swings.map((swing, index) => [swing[end].result ?? tornado.baseline, index]),
      renderItem(item, api) {
        const [from] = api.coord([tornado.baseline, api.value(1)]);
        const [to, y] = api.coord([api.value(0), api.value(1)]);
        return {type: 'rect', shape: {x: Math.min(from, to), y: y + offset, width: Math.max(1, Math.abs(to - from)), height: 10}, style: {fill: tornado.palette[end]}};
      },
    });
    const outcome = end => (end.result == null ? 'no result' : withUnit(end.result, tornado.axis));
    return {
      grid: {left: 8, right: 36, top: 24, bottom: 28, containLabel: true},
      xAxis: {...valueAxis(tornado.axis, results, look, false), scale: true},
      yAxis: categoryAxis(names, look, true, width * 1.3),
      tooltip: {trigger: 'axis', axisPointer: {type: 'shadow', axis: 'y'}, formatter([item]) {
        const swing = tornado.swings[item.dataIndex];
        return tooltip(swing.label + (swing.changesWinner ? ' (changes the winner)' : ''),
          ['low', 'high'].map(end => [tornado.palette[end], swing[end].input, outcome(swing[end])]));
      }},
      series: [side('low', -10), side('high', 0), {
        ...roomFor([[tornado.baseline, 0]]),
        markLine: lines([{xAxis: tornado.baseline, lineStyle: {color: look.ink, type: 'solid'}, label: label(withUnit(tornado.baseline, tornado.axis), look, {position: 'start'})}]),
      }],
    };
  }

  function lookOf(host) {
    const style = getComputedStyle(host);
    const colour = name => style.getPropertyValue(name).trim();
    return {ink: colour('--ink'), soft: colour('--ink-soft'), line: colour('--line'), strong: colour('--line-strong'), surface: colour('--surface'), bad: colour('--bad'), font: style.fontFamily};
  }

  const themed = (option, look) => ({
    animation: false,
    textStyle: {fontFamily: look.font},
    ...option,
    tooltip: {confine: true, transitionDuration: 0, backgroundColor: look.surface, borderColor: look.strong, textStyle: {color: look.ink}, ...option.tooltip},
  });

  /** A property that the server set before this script had loaded hides the element's setter. */
  function adopt(host, property) {
    if (Object.hasOwn(host, property)) {
      const early = host[property];
      delete host[property];
      host[property] = early;
    }
  }

  Sextant.charts = {adopt, categoryAxis, element, extent, format, label, lines, logBounds, lookOf, parse, roomFor, swatch, themed, titleOf, tooltip, valueAxis, withUnit};

  const KINDS = {
    Plot: {option: withLanes, legend: plot => plot.series, rows: () => 0},
    Bars: {option: barsOption, legend: bars => bars.series, rows: bars => (bars.horizontal ? bars.categories.length * Math.max(1, 0.7 * bars.series.length) : 0)},
    Tornado: {
      option: tornadoOption,
      legend: ({palette}) => [{name: 'Input at its low end', colour: palette.low}, {name: 'Input at its high end', colour: palette.high}],
      rows: tornado => tornado.swings.length,
    },
  };

  customElements.define('sextant-chart', class extends HTMLElement {
    #json;
    #chart;
    #drawing;
    #hidden = new Set();
    #cursor = {seriesIndex: 0, dataIndex: -1};
    #legend = element('div', 'chart-legend');
    #canvas = element('div', 'chart-canvas');
    #redraw = () => this.#draw();
    #recolour = () => this.#json && this.#describe();
    #sizes = new ResizeObserver(this.#redraw);

    constructor() {
      super();
      // A plain wheel scrolls the page; only Ctrl + wheel, which is also what a pinch sends, reaches the chart.
      for (const type of ['wheel', 'mousewheel']) {
        this.addEventListener(type, event => event.ctrlKey || event.stopPropagation(), {capture: true, passive: true});
      }
      this.#canvas.addEventListener('dblclick', this.#redraw);
      this.addEventListener('keydown', event => event.target === this && this.#step(event));
      this.addEventListener('blur', () => this.#drawing?.dispatchAction({type: 'hideTip'}));
    }

    set description(json) {
      this.#json = json;
      this.#hidden.clear();
      if (this.#drawing) this.#describe();
    }

    connectedCallback() {
      adopt(this, 'description');
      this.tabIndex = 0;
      this.role = 'figure';
      this.replaceChildren(this.#legend, this.#canvas);
      this.#drawing = echarts.init(this.#canvas, null, {width: 600, height: 300});
      this.#drawing.on('click', item => this.#pick(item.data));
      addEventListener('sextant-theme', this.#recolour);
      this.#sizes.observe(this.#canvas);
      if (this.#json) this.#describe();
    }

    disconnectedCallback() {
      removeEventListener('sextant-theme', this.#recolour);
      this.#sizes.disconnect();
      this.#drawing?.dispose();
      this.#drawing = undefined;
    }

    #describe() {
      this.#chart = parse(this.#json);
      const kind = KINDS[this.#chart.kind];
      const entries = kind.legend(this.#chart);
      const rows = kind.rows(this.#chart);
      this.ariaLabel = `${this.#chart.title}. The arrow keys step through its values.`;
      this.#canvas.style.height = rows ? `${80 + (rows > 12 ? 26 : 32) * rows}px` : this.#chart.equalScale ? '27rem' : '';
      this.style.setProperty('--lanes-height', `${LANE_HEIGHT * (this.#chart.lanes?.length ?? 0)}px`);
      const bodies = (this.#chart.discs ?? []).map(disc => element('span', '', swatch(disc.colour, 'round'), disc.name));
      this.#legend.replaceChildren(...(entries.length > 1 ? entries.map((entry, index) => this.#legendEntry(entry, index)) : []), ...bodies);
      this.#draw();
    }

    #legendEntry({name, colour, style = 'DOTS'}, index) {
      const button = element('button', '', swatch(colour, style === 'DOTS' ? '' : style.startsWith('DASHED') ? 'dashed' : 'solid'), name);
      button.ariaPressed = !this.#hidden.has(index);
      button.addEventListener('click', () => {
        if (!this.#hidden.delete(index)) this.#hidden.add(index);
        button.ariaPressed = !this.#hidden.has(index);
        this.#draw();
      });
      return button;
    }

    #draw() {
      const {clientWidth: width, clientHeight: height} = this.#canvas;
      if (!this.#chart || !this.#drawing || width === 0) return;
      const look = lookOf(this);
      const option = KINDS[this.#chart.kind].option(this.#chart, look, width, height);
      option.series.forEach((series, index) => Object.assign(series, {cursor: this.hasAttribute('pickable') ? 'pointer' : 'default'}, this.#hidden.has(index) ? {data: []} : {}));
      this.#drawing.resize({width, height});
      this.#drawing.setOption(themed(option, look), true);
    }

    #pick(datum) {
      if (datum?.key) this.dispatchEvent(new CustomEvent('pick', {detail: datum.key}));
    }

    /** About the value that the arrow keys have reached, or else about the middle. */
    #zoom(factor, around) {
      (this.#drawing.getOption().dataZoom ?? []).forEach(({start, end, startValue, endValue}, dataZoomIndex) => {
        const middle = start + (end - start) * (around ? (around[dataZoomIndex] - startValue) / (endValue - startValue) : 0.5);
        const span = Math.min(100, Math.max(0.1, factor * (end - start)));
        const from = Math.max(0, Math.min(100 - span, middle - span / 2));
        this.#drawing.dispatchAction({type: 'dataZoom', dataZoomIndex, start: from, end: from + span});
      });
    }

    /** Left and right go along a series, up and down change series, plus and minus zoom, and Enter picks. */
    #step(event) {
      const series = this.#drawing.getOption().series.slice(0, KINDS[this.#chart.kind].legend(this.#chart).length);
      const {seriesIndex, dataIndex} = this.#cursor;
      if (event.key === 'Enter') return this.#pick(series[seriesIndex]?.data[dataIndex]);
      if (['+', '=', '-'].includes(event.key) && !event.ctrlKey && !event.metaKey) return this.#zoom(event.key === '-' ? 2 : 0.5, series[seriesIndex]?.data[dataIndex]?.value);
      const move = {ArrowRight: [0, 1], ArrowLeft: [0, -1], ArrowDown: [1, 0], ArrowUp: [-1, 0]}[event.key];
      if (!move || series.length === 0 || (dataIndex < 0 && move[0])) return;
      event.preventDefault();
      const within = (index, list) => Math.max(0, Math.min(index, list.length - 1));
      const next = within(seriesIndex + move[0], series);
      const stride = Math.ceil(series[next].data.length / 60);
      this.#cursor = {seriesIndex: next, dataIndex: within(dataIndex + move[1] * stride, series[next].data)};
      this.#drawing.dispatchAction({type: 'showTip', ...this.#cursor});
    }
  });
})();
