package cl.nazca.analysis.internal.structure;

import cl.nazca.model.base.Place;

/**
 * Which member something comes from.
 *
 * @param story the number, from 0, of the story that it lies in
 * @param storyId the story on whose plan it is drawn
 */
public record Name(int story, String storyId, String kind, String id) {
    public Place place() {
        return Place.story(storyId).member(kind, id);
    }
}
