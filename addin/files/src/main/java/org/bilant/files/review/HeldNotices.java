package org.bilant.files.review;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Keeps notices from a listener for as long as the file may have to be opened again. */
public final class HeldNotices implements Consumer<String> {
    private final Consumer<String> listener;
    private final List<String> held = new ArrayList<>();
    private boolean released;

    public HeldNotices(Consumer<String> listener) {
        this.listener = listener;
    }

    @Override
    public void accept(String notice) {
        if (released) {
            listener.accept(notice);
        } else {
            held.add(notice);
        }
    }

    /** Passes on those that are held, and from now on each as it comes. */
    public void release() {
        released = true;
        held.forEach(listener);
        held.clear();
    }

    public boolean isReleased() {
        return released;
    }

    void discard() {
        held.clear();
    }
}
