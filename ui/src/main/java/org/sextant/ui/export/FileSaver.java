package org.sextant.ui.export;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.server.streams.DownloadEvent;
import java.io.IOException;
import java.util.function.Supplier;
import org.sextant.ui.download.Download;
import org.sextant.ui.widget.Feedback;
import org.springframework.http.HttpStatus;

/**
 * Has the browser save a file. The file is made while the browser fetches it, outside the session's lock, so a long
 * report freezes no screen.
 */
public final class FileSaver extends Div {
    private final ProgressBar busy = new ProgressBar();

    public FileSaver() {
        busy.setIndeterminate(true);
        busy.setVisible(false);
        busy.getElement().setAttribute("aria-label", "Making the file");
        add(busy);
    }

    public void save(Supplier<Download> file) {
        var link = new Anchor(event -> send(event, file), "");
        link.getStyle().set("display", "none");
        busy.setVisible(true);
        add(link);
        link.getElement().callJsFunction("click");
    }

    private void send(DownloadEvent event, Supplier<Download> file) throws IOException {
        Download made;
        try {
            made = file.get();
        } catch (RuntimeException failure) {
            event.getResponse().setStatus(HttpStatus.CONFLICT.value());
            event.getUI().accessSynchronously(() -> Feedback.failed(failure));
            return;
        } finally {
            event.getUI().accessSynchronously(() -> busy.setVisible(false));
        }
        event.setFileName(made.fileName());
        event.setContentType(made.mediaType());
        event.getOutputStream().write(made.content());
    }
}
