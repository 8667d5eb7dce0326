package credence.api;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import credence.scenario.BadInputException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.apiguardian.api.API;
import org.junit.jupiter.api.Test;

class SupportedApiTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("credence");
    private static final Pattern DECLARATION = Pattern.compile("(public )?[a-z ]*(?:class|interface) ([\\w.$]+)");

    @Test
    void oneSmallPackageIsSupportedAndEveryOtherIsMarkedInternal() {
        assertThat(CLASSES)
                .filteredOn(SupportedApiTest::isPublic)
                .allSatisfy(type -> assertThat(status(type))
                        .as(type.getName())
                        .isEqualTo(isSupported(type) ? API.Status.STABLE : API.Status.INTERNAL));
    }

    @Test
    void noSupportedSignatureNamesAnInternalType() {
        assertThat(signatures(supported()))
                .isNotEmpty()
                .noneMatch(line ->
                        Pattern.compile("credence\\.(?!api\\.)").matcher(line).find());
    }

    @Test
    void theSupportedSignaturesAreExactlyThoseListed() throws IOException {
        assertThat(signatures(supported())).containsExactlyInAnyOrderElementsOf(listed("supported.txt"));
    }

    @Test
    void everySignatureOfTheFirstReleaseRemains() throws IOException {
        List<String> gone = new ArrayList<>(listed("first-release.txt"));
        gone.removeAll(signatures(CLASSES.stream().toList()));

        assertThat(gone).isEmpty();
    }

    private static List<JavaClass> supported() {
        return CLASSES.stream()
                .filter(type -> type.getPackageName().equals("credence.api"))
                .toList();
    }

    private static boolean isSupported(JavaClass type) {
        return type.getPackageName().equals("credence.api") || type.isEquivalentTo(BadInputException.class);
    }

    private static boolean isPublic(JavaClass type) {
        return type.getModifiers().contains(JavaModifier.PUBLIC);
    }

    private static API.Status status(JavaClass type) {
        return type.tryGetAnnotationOfType(API.class)
                .or(() -> type.getPackage().tryGetAnnotationOfType(API.class))
                .map(API::status)
                .orElse(null);
    }

    private static List<String> listed(String name) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/credence/api", name));
    }

    /** Each public type, and each of its public or protected members as javap prints it. */
    private static Set<String> signatures(List<JavaClass> types) {
        List<String> arguments = new ArrayList<>(List.of("-protected", "-cp", System.getProperty("java.class.path")));
        types.stream()
                .filter(SupportedApiTest::isPublic)
                .map(JavaClass::getName)
                .forEach(arguments::add);
        StringWriter printed = new StringWriter();
        ToolProvider.findFirst("javap")
                .orElseThrow()
                .run(new PrintWriter(printed), new PrintWriter(printed), arguments.toArray(String[]::new));
        Set<String> found = new HashSet<>();
        String owner = "";
        for (String line : printed.toString().lines().toList()) {
            Matcher declared = DECLARATION.matcher(line);
            if (line.startsWith("  ")) {
                found.add(owner + ": "
                        + line.strip().replaceAll("\\b(final|abstract|default|synchronized) | throws .*|;", ""));
            } else if (declared.lookingAt()) {
                owner = declared.group(2);
                found.add(owner);
            }
        }
        return found;
    }
}
