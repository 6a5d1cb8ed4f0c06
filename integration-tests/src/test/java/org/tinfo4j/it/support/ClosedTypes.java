package org.tinfo4j.it.support;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the breaks that japicmp allows: a new subtype of a sealed type, a new enum constant, a new record component, or
 * a package that is no longer exported. Each stops a released program from compiling.
 */
public final class ClosedTypes {
    private ClosedTypes() {}

    /** Takes a release's lib directory and this build's. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Map<String, List<String>> released = shapes(Path.of(args[0]));
        List<String> breaks = released.isEmpty()
                ? List.of("no exported type in " + args[0])
                : breaks(released, shapes(Path.of(args[1])));
        breaks.forEach(System.err::println);
        System.exit(breaks.isEmpty() ? 0 : 1);
    }

    public static List<String> breaks(Map<String, List<String>> released, Map<String, List<String>> current) {
        return released.keySet().stream()
                .filter(type -> !released.get(type).equals(current.get(type)))
                .map(type -> type + " had " + released.get(type) + " and now has " + current.get(type))
                .toList();
    }

    /** All that a switch or a pattern over the type depends on. */
    public static List<String> shape(Class<?> type) {
        List<String> shape = new ArrayList<>();
        if (type.isEnum()) {
            Stream.of(type.getEnumConstants()).forEach(constant -> shape.add(((Enum<?>) constant).name()));
        } else if (type.isRecord()) {
            Stream.of(type.getRecordComponents()).forEach(component -> shape.add(component.toString()));
        } else if (type.isSealed()) {
            Stream.of(type.getPermittedSubclasses())
                    .map(Class::getName)
                    .sorted()
                    .forEach(shape::add);
        }
        return shape;
    }

    private static Map<String, List<String>> shapes(Path lib) throws IOException, ClassNotFoundException {
        ModuleFinder finder = ModuleFinder.of(lib);
        List<ModuleReference> ours = finder.findAll().stream()
                .filter(module -> module.descriptor().name().startsWith("org.tinfo4j"))
                .toList();
        List<String> names =
                ours.stream().map(module -> module.descriptor().name()).toList();
        ModuleLayer layer = ModuleLayer.boot()
                .defineModulesWithOneLoader(
                        ModuleLayer.boot().configuration().resolve(finder, ModuleFinder.of(), names), null);
        Map<String, List<String>> shapes = new TreeMap<>();
        for (ModuleReference module : ours) {
            for (String name : exportedClasses(module)) {
                Class<?> type = layer.findLoader(module.descriptor().name()).loadClass(name);
                if (isVisible(type)) {
                    shapes.put(name, shape(type));
                }
            }
        }
        return shapes;
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static List<String> exportedClasses(ModuleReference module) throws IOException {
        Set<String> exported = module.descriptor().exports().stream()
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
        try (ModuleReader reader = module.open();
                Stream<String> files = reader.list()) {
            return files.filter(file -> file.endsWith(".class"))
                    .map(file -> file.replaceFirst("\\.class$", "").replace('/', '.'))
                    .filter(name -> exported.contains(name.replaceFirst("\\.[^.]*$", "")))
                    .toList();
        }
    }
}
