package org.tinfo4j.internal.session;

import org.tinfo4j.display.Size;

/** The reader's hold on the line that the terminal shows. Each call is whole under the lock, since other threads may print. */
public final class Echo {
    private final Session session;
    private final PromptArea area;

    public Echo(Session session, Printer printer) {
        this.session = session;
        Transcript transcript = session.transcript;
        int columns = session.size().columns();
        session.output.lock();
        try {
            area = new PromptArea(
                    transcript.newFoot(),
                    transcript.flow,
                    session.screen,
                    session.output.buffer(),
                    session.setup().description(),
                    printer::motion);
            transcript.beginPrompt(area, columns);
        } finally {
            session.output.unlock();
        }
    }

    public void resized(Size size) {
        whileOpen(() -> area.resized(size.columns()));
    }

    /** Nothing before {@code changed} has changed. */
    public void show(String line, int cursor, int changed) {
        whileOpen(() -> area.show(line, cursor, changed, session.ledger.style()));
    }

    /** Ends the line with a mark, and leaves the cursor at the start of the row below. */
    public void finish(String mark) {
        whileOpen(() -> {
            session.transcript.endPrompt(area);
            area.finish(mark, session.ledger.style());
        });
    }

    /** Leaves the screen as it is. */
    public void abandon() {
        whileOpen(() -> session.transcript.endPrompt(area));
    }

    private void whileOpen(Runnable step) {
        session.output.lock();
        try {
            if (session.isOpen()) {
                step.run();
            }
        } finally {
            session.output.unlock();
        }
    }
}
