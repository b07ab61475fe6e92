package org.kronca;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Programs written against a release must keep working, so a line of api.txt is never changed or removed. */
class ApiTest {
    @Test
    void thePublicApiIsExactlyTheListedOne() throws IOException {
        String actual = new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests()).importPackages("org.kronca").stream()
                        .map(JavaClass::reflect)
                        .filter(type ->
                                !type.getName().contains(".internal.") && Modifier.isPublic(type.getModifiers()))
                        .flatMap(type -> Stream.<Member[]>of(
                                type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields()))
                        .flatMap(Arrays::stream)
                        .filter(member -> Modifier.isPublic(member.getModifiers())
                                && !Set.of("equals", "hashCode", "toString").contains(member.getName()))
                        .map(member -> member instanceof Executable call ? call.toGenericString() : member.toString())
                        .map(signature -> signature.replaceAll("\\bjava\\.([a-z]+\\.)+", "") + "\n")
                        .sorted()
                        .collect(Collectors.joining());
        try (InputStream listed = ApiTest.class.getResourceAsStream("api.txt")) {
            assertEquals(new String(listed.readAllBytes(), StandardCharsets.UTF_8), actual);
        }
    }
}
