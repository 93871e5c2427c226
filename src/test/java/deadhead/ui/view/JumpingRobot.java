package deadhead.ui.view;

import javafx.scene.input.MouseButton;
import org.testfx.api.FxRobot;
import org.testfx.robot.Motion;
import org.testfx.service.query.PointQuery;

/** Puts the pointer straight on its target. TestFX would move it pixel by pixel, and redraw all that it passes. */
final class JumpingRobot extends FxRobot {
    @Override
    public FxRobot moveTo(PointQuery target, Motion motion) {
        robotContext().getMouseRobot().move(target.query());
        return super.moveTo(target, motion);
    }

    @Override
    public FxRobot clickOn(PointQuery target, Motion motion, MouseButton... buttons) {
        moveTo(target, motion);
        return super.clickOn(buttons);
    }
}
