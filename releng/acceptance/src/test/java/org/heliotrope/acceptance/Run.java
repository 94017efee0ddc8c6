package org.heliotrope.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;

/** One finished run of the built product. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("heliotrope.root"));

    static String example(String name) {
        return ROOT.resolve("examples").resolve(name).toString();
    }

    static ProcessBuilder command(Path folder, String... arguments) {
        return new ProcessBuilder(Stream.concat(
                                Stream.of(ROOT.resolve(".build/product/heliotrope")
                                        .toString()),
                                Stream.of(arguments))
                        .collect(Collectors.toCollection(ArrayList::new)))
                .directory(folder.toFile());
    }

    static Run in(Path folder, String... arguments) throws IOException, InterruptedException {
        return of(command(folder, arguments));
    }

    static Run of(ProcessBuilder command) throws IOException, InterruptedException {
        Path err = Files.createTempFile("heliotrope", ".err");
        Process process = command.redirectError(err.toFile()).start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Run run = new Run(process.waitFor(), out, Files.readString(err));
        Files.delete(err);
        return run;
    }

    static JsonNode json(Path file) throws IOException {
        return new ObjectMapper().readTree(file.toFile());
    }

    /** The text of a PDF as a reader would see it, with a form feed after each page. */
    static String pdfText(Path file) throws IOException {
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            stripper.setPageEnd("\f");
            return stripper.getText(pdf);
        }
    }

    /** Adjusts a file that must solve. */
    static JsonNode solved(Path folder, String file) throws IOException, InterruptedException {
        Run run = in(folder, "adjust", file, "-o", "result.json");
        assertEquals(0, run.status, run.err);
        return json(folder.resolve("result.json"));
    }
}
