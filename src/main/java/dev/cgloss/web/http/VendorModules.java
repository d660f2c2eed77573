package dev.cgloss.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.ResourcePatternResolver;
import org.springframework.http.CacheControl;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.DigestUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Serves each npm package on the class path as {@code /vendor/<package>.js}, with its imports rewritten to match. An
 * import map would do the same, but it has to be an inline script.
 */
@RestController
class VendorModules {
    private static final Pattern BARE_IMPORT =
            Pattern.compile("(?m)^((?:import|export) .* from )['\"]([^'\"./][^'\"]*)['\"]");
    private static final MediaType JAVASCRIPT = new MediaType("text", "javascript", UTF_8);

    private record Script(String source, String etag) {}

    private final Map<String, Script> scripts = new HashMap<>();

    VendorModules(ResourcePatternResolver resources) throws IOException {
        for (Resource importMap : resources.getResources("classpath*:META-INF/importmap.json")) {
            JsonNode imports = JsonMapper.shared()
                    .readTree(importMap.getContentAsByteArray())
                    .path("imports");
            for (Map.Entry<String, JsonNode> entry : imports.properties()) {
                if (!entry.getKey().endsWith("/")) {
                    scripts.put(
                            "/" + entry.getKey() + ".js", load(entry.getValue().stringValue()));
                }
            }
        }
    }

    @GetMapping("/vendor/{*path}")
    ResponseEntity<String> module(@PathVariable String path) {
        Script script = scripts.get(path);
        if (script == null) {
            throw new ResponseStatusException(HttpStatus.NOT_FOUND, "There is no such script.");
        }
        return ResponseEntity.ok()
                .contentType(JAVASCRIPT)
                .cacheControl(CacheControl.noCache())
                .eTag(script.etag())
                .body(script.source());
    }

    private static Script load(String path) throws IOException {
        String original = new ClassPathResource("META-INF/resources" + path).getContentAsString(UTF_8);
        String source = BARE_IMPORT.matcher(original).replaceAll("$1\"/vendor/$2.js\"");
        // Weak, because Tomcat does not compress a reply that has a strong tag.
        return new Script(source, "W/\"" + DigestUtils.md5DigestAsHex(source.getBytes(UTF_8)) + "\"");
    }
}
