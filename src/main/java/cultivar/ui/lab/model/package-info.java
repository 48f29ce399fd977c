/** The Lab's view-models: experiments, their recordings, and the lessons. Nothing here touches a control. */
@NullMarked
package cultivar.ui.lab.model;

import org.jspecify.annotations.NullMarked;
