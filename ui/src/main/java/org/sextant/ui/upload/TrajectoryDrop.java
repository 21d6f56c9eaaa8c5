package org.sextant.ui.upload;

import static org.sextant.ui.widget.Widgets.muted;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.upload.Upload;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sextant.domain.trajectory.UploadedTrajectory;
import org.sextant.engine.track.TrajectoryFile;
import org.sextant.ui.widget.Feedback;

/** Where a trajectory file is dropped or chosen. */
public final class TrajectoryDrop extends Upload {
    public static final String FORMATS =
            "A CCSDS OEM or OPM, an STK ephemeris, a JPL Horizons vector table, or a CSV or .xlsx table of time, x, y and z.";

    /** The file goes as the request's whole body, so that the small limit on forms can stay. */
    private static final String SEND_AS_BODY = """
            this.addEventListener('upload-request', event => {
              event.preventDefault();
              event.detail.xhr.setRequestHeader('Content-Type', 'application/octet-stream');
              event.detail.xhr.send(event.detail.file);
            })""";

    /** A file that has arrived. Whoever takes it closes it. */
    public record Dropped(String name, UploadedTrajectory file) {}

    /** Hands a drop anywhere on the page to this element, unless a dialog is open. */
    private static final String TAKE_FROM_PAGE = """
        const forward = event => {
          if (!this.isConnected) return removeEventListener(event.type, forward);
          if (!event.isTrusted || !event.dataTransfer.types.includes('Files') || document.querySelector('vaadin-dialog-overlay')) return;
          event.preventDefault();
          if (event.type === 'drop') this.dispatchEvent(new DragEvent('drop', {dataTransfer: event.dataTransfer}));
        };
        addEventListener('dragover', forward);
        addEventListener('drop', forward)""";

    private @Nullable UploadedTrajectory arriving;

    public TrajectoryDrop(String invitation, Consumer<Dropped> taker) {
        setUploadHandler(event -> {
            UploadedTrajectory file = new UploadedTrajectory(event.getInputStream());
            event.getUI().accessSynchronously(() -> hold(file));
        });
        setMaxFiles(1);
        setMaxFileSize(TrajectoryFile.MAX_BYTES);
        setUploadButton(new Button("Choose a trajectory file"));
        setDropLabel(muted(invitation));
        addClassName("trajectory-drop");
        getElement().executeJs(SEND_AS_BODY);
        addFileRejectedListener(
                event -> Feedback.done("Upload one file of at most " + TrajectoryFile.MAX_BYTES / 1_000_000 + " MB."));
        addDetachListener(event -> hold(null));
        getElement()
                .addEventListener("upload-success", event -> {
                    UploadedTrajectory file = arriving;
                    arriving = null;
                    clearFileList();
                    if (file != null) {
                        taker.accept(new Dropped(event.getEventData().getString("event.detail.file.name"), file));
                    }
                })
                .addEventData("event.detail.file.name");
    }

    /** For a screen whose only use for a file is this. */
    public TrajectoryDrop fromWholePage() {
        getElement().executeJs(TAKE_FROM_PAGE);
        return this;
    }

    private void hold(@Nullable UploadedTrajectory file) {
        if (arriving != null) {
            arriving.close();
        }
        arriving = file;
    }
}
