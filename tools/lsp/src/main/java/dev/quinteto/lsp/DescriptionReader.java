package dev.quinteto.lsp;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.quinteto.core.host.describe.HostDescription;
import dev.quinteto.core.source.Message;
import dev.quinteto.core.source.Messages;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the JSON form of a {@link Description}. Keys that it does not know are ignored, so that a version can gain some. */
final class DescriptionReader {
    private static final Pattern PLACE = Pattern.compile("at line (\\d+) column (\\d+)");

    private final String fileName;
    private final Map<String, String> translations;

    /** Prepares to read a file, whose lines of help are to be replaced by their translations where there are any. */
    DescriptionReader(String fileName, Map<String, String> translations) {
        this.fileName = fileName;
        this.translations = translations;
    }

    Description read(String json) throws DescriptionException {
        JsonObject root = object(parse(json), "$");
        JsonElement version = root.get("version");
        String number = version instanceof JsonPrimitive value && value.isNumber() ? value.getAsString() : "";
        if (!number.matches("[1-9][0-9]{0,8}")) {
            throw damaged(Message.of("a whole number from 1"), "version");
        }
        if (Integer.parseInt(number) > HostDescription.VERSION) {
            throw new DescriptionException(
                    "the host's description {0} has version {1}, but this Quinteto reads only up to version {2}; update Quinteto",
                    fileName, number, HostDescription.VERSION);
        }
        Map<String, Description.Type> types = new HashMap<>();
        if (root.has("types")) {
            for (Map.Entry<String, JsonElement> type :
                    object(root.get("types"), "types").entrySet()) {
                types.put(oneLine(type.getKey()), type(type.getValue(), "types." + type.getKey()));
            }
        }
        return new Description(entries(root.get("names"), "names"), types, flag(root.get("library"), "library"));
    }

    private JsonElement parse(String json) throws DescriptionException {
        try (JsonReader reader = new JsonReader(new StringReader(json))) {
            reader.setStrictness(Strictness.STRICT);
            JsonElement root = new Gson().getAdapter(JsonElement.class).read(reader);
            if (reader.peek() != JsonToken.END_DOCUMENT) {
                throw new JsonParseException(reader.toString());
            }
            return root;
        } catch (IOException | JsonParseException malformed) {
            Matcher place = PLACE.matcher(String.valueOf(malformed.getMessage()));
            throw new DescriptionException(
                    "the host's description {0} is damaged: it is not valid JSON at line {1}; have the host write it again",
                    fileName, place.find() ? place.group(1) : "1");
        }
    }

    private Description.Type type(JsonElement json, String path) throws DescriptionException {
        JsonObject type = object(json, path);

        return new Description.Type(
                flag(type.get("closed"), path + ".closed"),
                optionalText(type, "element", path),
                entries(type.get("members"), path + ".members"));
    }

    private Map<String, List<Description.Entry>> entries(@Nullable JsonElement json, String path)
            throws DescriptionException {
        Map<String, List<Description.Entry>> byName = new TreeMap<>();
        JsonArray entries = array(json, path);
        for (int i = 0; i < entries.size(); i++) {
            Description.Entry entry = entry(entries.get(i), path + "[" + i + "]");
            byName.computeIfAbsent(entry.name(), name -> new ArrayList<>()).add(entry);
        }
        return byName;
    }

    private Description.Entry entry(JsonElement json, String path) throws DescriptionException {
        JsonObject entry = object(json, path);
        String name = text(entry.get("name"), path + ".name");
        if (name.isEmpty()) {
            throw damaged(Message.of("a name"), path + ".name");
        }
        List<String> parameters = null;
        if (entry.has("parameters")) {
            parameters = new ArrayList<>();
            for (JsonElement parameter : array(entry.get("parameters"), path + ".parameters")) {
                parameters.add(text(parameter, path + ".parameters[" + parameters.size() + "]"));
            }
        }
        String help = Objects.requireNonNullElse(optionalText(entry, "help", path), "");
        return new Description.Entry(
                name, parameters, optionalText(entry, "type", path), translations.getOrDefault(help, help));
    }

    private JsonObject object(@Nullable JsonElement json, String path) throws DescriptionException {
        if (json instanceof JsonObject object) {
            return object;
        }
        throw damaged(Message.of("an object"), path);
    }

    private JsonArray array(@Nullable JsonElement json, String path) throws DescriptionException {
        if (json instanceof JsonArray array) {
            return array;
        }
        throw damaged(Message.of("an array"), path);
    }

    private boolean flag(@Nullable JsonElement json, String path) throws DescriptionException {
        if (json != null && !(json instanceof JsonPrimitive value && value.isBoolean())) {
            throw damaged(Message.of("true or false"), path);
        }
        return json != null && json.getAsBoolean();
    }

    private @Nullable String optionalText(JsonObject owner, String key, String path) throws DescriptionException {
        return owner.has(key) ? text(owner.get(key), path + "." + key) : null;
    }

    private String text(@Nullable JsonElement json, String path) throws DescriptionException {
        if (json instanceof JsonPrimitive value && value.isString()) {
            return oneLine(value.getAsString());
        }
        throw damaged(Message.of("a string"), path);
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cntrl}+", " ");
    }

    private DescriptionException damaged(Message expected, String path) {
        return new DescriptionException(
                "the host's description {0} is damaged: expected {1} at {2}; have the host write it again",
                fileName, expected, Messages.quote(path));
    }
}
