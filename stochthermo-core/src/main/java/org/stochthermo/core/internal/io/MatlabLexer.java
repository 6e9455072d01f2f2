package org.stochthermo.core.internal.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of the part of MATLAB in which case files are written. */
final class MatlabLexer {
    enum Kind {
        NUMBER,
        NAME,
        STRING,
        /** One character, or a line end. The dot of an elementwise operator is dropped: one side must be a scalar. */
        SYMBOL,
        END
    }

    /** Blanks matter within brackets, where "1 -2" is two numbers and "1 - 2" is one. */
    record Token(Kind kind, String text, int line, boolean blankBefore, boolean blankAfter) {
        boolean is(String symbol) {
            return kind == Kind.SYMBOL && text.equals(symbol);
        }
    }

    private static final Pattern NUMBER =
            Pattern.compile("(?:\\d++(?:\\.(?![*/^]|\\.\\.)\\d*+)?+|\\.\\d++)(?:[eEdD][-+]?\\d++)?+");
    private static final Pattern NAME = Pattern.compile("[A-Za-z][\\w]*+(?:\\.[A-Za-z]\\w*+){0,8}+");
    private static final Pattern STRING = Pattern.compile("'[^']*+(?:''[^']*+)*+'|\"[^\"]*+\"");

    private final Source source;
    private String text = "";
    private int at = 1;
    private int line;
    private Token next;

    MatlabLexer(Source source) {
        this.source = source;
        this.next = scan();
    }

    Token peek() {
        return next;
    }

    Token take() {
        Token token = next;
        next = scan();
        return token;
    }

    boolean take(String symbol) {
        boolean found = next.is(symbol);
        if (found) {
            take();
        }
        return found;
    }

    void expect(String symbol) {
        if (!take(symbol)) {
            throw unexpected("\"" + symbol + "\"");
        }
    }

    IllegalArgumentException unexpected(String wanted) {
        String found = next.kind == Kind.END
                ? "the end of the file"
                : next.is("\n") ? "the end of the line" : Source.quote(next.text);
        return source.error(
                next.line,
                "expected " + wanted + " but found " + found
                        + "; a case file may hold data and statements that rescale columns, but no other code");
    }

    /** False at the end of the file. Passes over block comments. */
    private boolean nextLine() {
        int depth = 0;
        int opened = 0;
        while (true) {
            line = source.line();
            String read = source.readLine();
            if (read == null) {
                if (depth > 0) {
                    throw source.error(opened, "a block comment is not closed");
                }
                return false;
            }
            if (read.strip().equals("%{")) {
                opened = depth++ == 0 ? line : opened;
            } else if (depth > 0) {
                depth -= read.strip().equals("%}") ? 1 : 0;
            } else {
                text = read;
                at = 0;
                return true;
            }
        }
    }

    private Token scan() {
        boolean blank = false;
        while (true) {
            if (at > text.length() && !nextLine()) {
                return new Token(Kind.END, "", line, true, true);
            }
            if (at == text.length() || text.charAt(at) == '%' || text.charAt(at) == '#') {
                at = text.length() + 1;
                return new Token(Kind.SYMBOL, "\n", line, true, true);
            }
            if (text.startsWith("...", at)) {
                at = text.length() + 1;
            } else if (Character.isWhitespace(text.charAt(at))) {
                at++;
            } else {
                return token(blank);
            }
            blank = true;
        }
    }

    private Token token(boolean blank) {
        char first = text.charAt(at);
        boolean transposes = first == '\'' && !blank && at > 0 && "=([{,;".indexOf(text.charAt(at - 1)) < 0;
        Kind kind = Character.isLetter(first) ? Kind.NAME : first == '\'' || first == '"' ? Kind.STRING : Kind.NUMBER;
        Matcher match = (kind == Kind.NAME ? NAME : kind == Kind.STRING ? STRING : NUMBER)
                .matcher(text)
                .region(at, text.length());
        int start = at;
        if (!transposes && match.lookingAt()) {
            at = match.end();
        } else {
            kind = Kind.SYMBOL;
            start += first == '.' && at + 1 < text.length() && "*/^".indexOf(text.charAt(at + 1)) >= 0 ? 1 : 0;
            at = start + 1;
        }
        return new Token(
                kind,
                text.substring(start, at),
                line,
                blank,
                at == text.length() || Character.isWhitespace(text.charAt(at)));
    }
}
