package org.bilant.testkit;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A connection to one tab of Chromium, by the DevTools protocol. It sends one command at a time, and ignores events. */
final class DevTools implements WebSocket.Listener {
    private final BlockingQueue<String> replies = new LinkedBlockingQueue<>();
    private final StringBuilder partial = new StringBuilder();
    private final WebSocket socket;
    private int sent;

    DevTools(URI tab) {
        socket = HttpClient.newBuilder()
                .proxy(HttpClient.Builder.NO_PROXY)
                .build()
                .newWebSocketBuilder()
                .buildAsync(tab, this)
                .join();
    }

    /** Sends a command, whose parameters are the inside of a JSON object, and returns the reply. */
    String send(String method, String parameters) throws InterruptedException {
        sent++;
        socket.sendText("{\"id\":" + sent + ",\"method\":\"" + method + "\",\"params\":{" + parameters + "}}", true)
                .join();
        String reply = replies.poll(Browser.PATIENCE.toSeconds(), TimeUnit.SECONDS);
        if (reply == null || !reply.startsWith("{\"id\":" + sent + ",\"result\"")) {
            throw new AssertionError(method + " failed: " + (reply == null ? "the page is frozen" : reply));
        }
        return reply;
    }

    /** A text of a reply, which must be one that needs no escapes. */
    static String field(String reply, String name) {
        Matcher field = Pattern.compile("\"" + name + "\": ?\"([^\"]*)\"").matcher(reply);
        if (reply.contains("\"exceptionDetails\"") || !field.find()) {
            throw new AssertionError("Chromium gave no " + name + ": " + reply);
        }
        return field.group(1);
    }

    /** A text as a literal of JSON, and so of JavaScript. */
    static String quoted(String text) {
        return text.chars()
                .mapToObj(c ->
                        c < ' ' || c > '~' || c == '"' || c == '\\' ? "\\u%04x".formatted(c) : Character.toString(c))
                .collect(Collectors.joining("", "\"", "\""));
    }

    @Override
    public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        partial.append(part);
        if (last) {
            if (partial.indexOf("{\"id\":") == 0) {
                replies.add(partial.toString());
            }
            partial.setLength(0);
        }
        return WebSocket.Listener.super.onText(from, part, last);
    }
}
