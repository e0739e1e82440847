package cl.nazca.report.document.making;

import cl.nazca.model.base.InputException;
import cl.nazca.model.base.Place;
import cl.nazca.report.document.excel.ExcelReport;
import cl.nazca.report.document.model.Document;
import cl.nazca.report.document.pdf.PdfReport;
import cl.nazca.report.document.word.WordReport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;

/** The kinds of file that a report is written as. */
public enum ReportFormat {
    PDF("pdf"),
    WORD("docx"),
    EXCEL("xlsx");

    private final String extension;

    ReportFormat(String extension) {
        this.extension = extension;
    }

    /** The format that a file's extension names. */
    public static ReportFormat of(Path file) {
        return Stream.of(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.extension))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        Place.BUILDING, "a report cannot be written with that extension. Give .pdf, .docx or .xlsx."));
    }

    public String extension() {
        return extension;
    }

    /** The content of the file. The libraries of a format are loaded only here. */
    public byte[] write(Document document) {
        // POI would otherwise complain, on standard error, that nobody listens to its log.
        System.getProperties()
                .putIfAbsent("log4j2.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        return document.language().during(() -> {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try {
                switch (this) {
                    case PDF -> PdfReport.write(document, bytes);
                    case WORD -> WordReport.write(document, bytes);
                    case EXCEL -> ExcelReport.write(document, bytes);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return bytes.toByteArray();
        });
    }
}
