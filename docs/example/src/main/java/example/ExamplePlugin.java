package example;

import java.util.List;
import org.sextant.engine.plugin.Plugin;

/** Registers a sensor and a force. Studies name them {@code example/surface-beacon} and {@code example/exponential-drag}. */
public final class ExamplePlugin implements Plugin {
    @Override
    public String name() {
        return "example";
    }

    @Override
    public String version() {
        return "1";
    }

    @Override
    public List<Class<? extends Record>> types() {
        return List.of(SurfaceBeacon.class, ExponentialDrag.class);
    }
}
