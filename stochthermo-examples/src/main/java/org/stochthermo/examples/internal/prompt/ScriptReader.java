package org.stochthermo.examples.internal.prompt;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import jdk.jshell.SourceCodeAnalysis;
import jdk.jshell.SourceCodeAnalysis.Completeness;
import jdk.jshell.SourceCodeAnalysis.CompletionInfo;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a script into snippets. As at the prompt, the end of a line may stand for a semicolon. Unlike there, it does not
 * if the next line goes on with an operator, a dot or an {@code else}: the rest of a formula would be lost in silence.
 */
final class ScriptReader {
    private static final String GAP = "(?:\\s++|//[^\\n]*+|/\\*(?s:.*?)\\*/)*+";
    private static final Pattern BLANK = Pattern.compile(GAP);
    private static final Pattern COMMAND = Pattern.compile("/[a-z]");
    private static final Pattern CLAUSE = Pattern.compile(GAP + "(?:else|catch|finally)\\b");
    private static final Pattern OPERATOR =
            Pattern.compile(GAP + "(?:[.*%?:&|^=<>,;\\[]|!=|\\+(?!\\+)|-(?!-)|/(?!exit\\b)|instanceof\\b)");

    /** A snippet or a command, and the line on which it starts. */
    record Piece(String source, int line, boolean complete) {
        int lineAt(long offset) {
            return line + lineBreaks(source.substring(0, (int) Math.max(0, Math.min(offset, source.length()))));
        }
    }

    private final SourceCodeAnalysis analysis;
    private final String text;
    private int position;
    private int line = 1;

    ScriptReader(SourceCodeAnalysis analysis, String text) {
        this.analysis = analysis;
        this.text = text.replace("\r\n", "\n").replaceFirst("^\uFEFF", "");
    }

    /** Null at the end of the script. */
    @Nullable
    Piece next() {
        Matcher blank = BLANK.matcher(text).region(position, text.length());
        moveTo(blank.lookingAt() ? blank.end() : position);
        if (position == text.length()) {
            return null;
        }
        if (startsAt(COMMAND, position)) {
            return take(endOfLine(position), true);
        }
        int end = position;
        while (end < text.length()) {
            end = endOfLine(end);
            CompletionInfo info = analysis.analyzeCompletion(text.substring(position, end));
            Completeness found = info.completeness();
            if (found == Completeness.UNKNOWN) { // the compiler will say what is wrong
                return take(end, true);
            }
            if (found.isComplete()) {
                boolean open = found == Completeness.COMPLETE_WITH_SEMI || !endsStatement(info.source());
                int cut = end - info.remaining().length();
                if (!startsAt(CLAUSE, cut) && !(open && startsAt(OPERATOR, cut))) {
                    Piece piece = new Piece(info.source(), line, true);
                    moveTo(cut);
                    return piece;
                }
            }
        }
        return take(end, false);
    }

    private static boolean endsStatement(String source) {
        return source.stripTrailing().endsWith(";");
    }

    private boolean startsAt(Pattern pattern, int offset) {
        return pattern.matcher(text).region(offset, text.length()).lookingAt();
    }

    private int endOfLine(int from) {
        int lineBreak = text.indexOf('\n', from);
        return lineBreak < 0 ? text.length() : lineBreak + 1;
    }

    private Piece take(int end, boolean complete) {
        Piece piece = new Piece(text.substring(position, end), line, complete);
        moveTo(end);
        return piece;
    }

    private void moveTo(int offset) {
        line += lineBreaks(text.substring(position, offset));
        position = offset;
    }

    private static int lineBreaks(String text) {
        return (int) text.chars().filter(c -> c == '\n').count();
    }
}
