package cl.nazca.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
    static Run of(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = NazcaCommand.run(
                new Terminal(new PrintWriter(out), new PrintWriter(err, true)),
                Stream.of(arguments)
                        .flatMap(argument -> argument instanceof Path
                                ? Stream.of(argument.toString())
                                : Stream.of(argument.toString().split(" ")))
                        .toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }

    JsonObject json() {
        assertEquals(0, status, err);
        return JsonParser.parseString(out).getAsJsonObject();
    }
}
