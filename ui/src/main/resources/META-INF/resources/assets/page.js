// What every page needs before Vaadin has loaded: the theme, the address, scripts, local times and copying.
(() => {
  const root = document.documentElement;
  const system = matchMedia('(prefers-color-scheme: dark)');
  const isDark = () => (localStorage.getItem('sextant-theme') ?? (system.matches ? 'dark' : 'light')) === 'dark';

  function applyTheme() {
    root.setAttribute('theme', isDark() ? 'dark' : 'light');
    dispatchEvent(new Event('sextant-theme'));
  }
  system.addEventListener('change', applyTheme);
  root.lang = 'en-GB';
  applyTheme();

  // The address that Vaadin's router takes to be the current one, once another has been remembered in its place.
  let routed;
  let stepped = false;
  addEventListener('popstate', () => (stepped = true));
  addEventListener('vaadin-navigated', () => {
    // The router sees no change in going back to that address, and would leave the page as it is.
    if (stepped && location.href === routed) location.reload();
    [routed, stepped] = [undefined, false];
  });

  const loaded = new Set();
  let loading = Promise.resolve();

  const run = src => new Promise((onload, onerror) => document.head.append(Object.assign(document.createElement('script'), {src, onload, onerror})));

  window.Sextant = {
    /** Runs each script once, after all that were asked for before it. One that failed is fetched again when next asked for. */
    load(places) {
      loading = loading.then(async () => {
        for (const place of places.filter(each => !loaded.has(each))) {
          await run(place);
          loaded.add(place);
        }
      }).catch(failure => console.error('A script could not be loaded', failure));
    },

    /** Not through the router, whose queue lags behind the page and can answer a burst of changes by rebuilding it. */
    remember(place) {
      routed ??= location.href;
      history.replaceState(history.state, '', new URL(place, document.baseURI));
    },

    switchTheme() {
      localStorage.setItem('sextant-theme', isDark() ? 'light' : 'dark');
      applyTheme();
    },

    async copy(field, button) {
      field.inputElement.select();
      // The clipboard API is missing on plain HTTP, except on localhost.
      if (navigator.clipboard) await navigator.clipboard.writeText(field.value);
      else document.execCommand('copy');
      button.textContent = 'Copied';
    },
  };

  addEventListener('beforeunload', event => document.querySelector('[data-unsaved]') && event.preventDefault());

  const relative = new Intl.RelativeTimeFormat('en-GB', {numeric: 'auto'});

  function describe(date) {
    const minutes = (date - Date.now()) / 60000;
    if (Math.abs(minutes) < 1) return 'just now';
    if (Math.abs(minutes) < 59) return relative.format(Math.round(minutes), 'minute');
    if (Math.abs(minutes) < 23 * 60) return relative.format(Math.round(minutes / 60), 'hour');
    return date.toLocaleDateString('en-GB', {dateStyle: 'medium'});
  }

  customElements.define('sextant-time', class extends HTMLElement {
    static observedAttributes = ['datetime'];

    attributeChangedCallback() {
      const date = new Date(this.getAttribute('datetime'));
      (this.shadowRoot ?? this.attachShadow({mode: 'open'})).textContent = describe(date);
      this.title = date.toLocaleString('en-GB', {dateStyle: 'full', timeStyle: 'long'});
    }
  });
  setInterval(() => document.querySelectorAll('sextant-time').forEach(time => time.attributeChangedCallback()), 60000);
})();
